package dev.storekey.adapters.web.console.editor;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.RequestState;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views of the editor. */
public final class EditorViews {
  private EditorViews() {}

  /**
   * What the text box holds, and the versions that it was made from.
   *
   * @param base the version that must still be current for a save to succeed
   * @param start for a theme, the live version from which the text began
   */
  public record Edit(String text, NamedVersion base, NamedVersion start) {}

  /**
   * Why an edit could not be saved over the version that it was made from.
   *
   * @param since the version after which the others' changes came
   * @param restarted whether the history has started again, so that the edit's version is gone
   */
  public record Conflict(long since, boolean restarted) {}

  /**
   * The record that the editor shows.
   *
   * @param unedited what the text box holds before any edit. A theme with nothing staged starts
   *     from a copy of the live settings.
   * @param behindLive whether it is a theme whose deploy would undo a live change
   */
  public record Stored(
      SettingsView record, Edit unedited, boolean behindLive, boolean offersRollback) {}

  /** What is on its way to the live shop: the open requests, and the themes that have none. */
  public record Waiting(Page<RequestState> requests, List<ListStagedThemes.Staged> themes) {}

  /** The main editor page. */
  public record Editor(
      EditorContext context,
      Stored stored,
      Edit edit,
      Page<Version> history,
      Page<ListStagedThemes.Staged> themes,
      Waiting waiting,
      @Nullable Problem problem,
      @Nullable Conflict conflict) {

    public SettingsView record() {
      return stored.record();
    }

    public boolean isUnsaved() {
      return !edit.text().equals(stored.unedited().text());
    }

    /** What the version in the editor is. */
    public String state() {
      if (record().snapshot().isSaved()) {
        return "Version " + record().snapshot().number();
      }
      return context.target().isLive()
          ? "Nothing saved: these are the defaults"
          : "Nothing staged yet: this is a copy of the live settings";
    }
  }

  /** The live changes that a theme does not have, and the choice of what to do about them. */
  public record LiveChanges(
      EditorContext context,
      ChangedSettings changes,
      NamedVersion live,
      NamedVersion staged,
      @Nullable Problem problem) {}

  /**
   * All that was saved after one version.
   *
   * @param more how many older versions are in the diff but not in the list
   */
  public record ChangesSince(
      EditorContext context, long since, List<Version> versions, long more, List<DiffLine> diff) {}

  /** What a version's history calls the change that made it. */
  public static String labelOf(EventType event) {
    return switch (event) {
      case SAVE -> "saved";
      case DEPLOY -> "deployed";
      case ROLLBACK -> "rolled back";
      case RESTORE -> "restored";
      case DELETE -> "deleted";
      case IMPORT -> "imported";
    };
  }

  /** The theme that a deploy made live. */
  public static String themeOf(Version deploy) {
    return requireNonNullElse(deploy.by().source(), "").replaceFirst("^theme:", "");
  }

  /** A past version, with its diff from the version before it. */
  public record OldVersion(
      EditorContext context, Snapshot snapshot, List<DiffLine> diff, NamedVersion head) {

    public String text() {
      return JsonLayout.pretty(snapshot.settings());
    }
  }

  /** An error that prevented a save, shown with the unsaved text so that it is not lost. */
  public record UnsavedEdit(PageLayout layout, Problem problem, String text) {}

  /**
   * A shop of another of the viewer's workspaces. {@code text} is empty unless they had an edit,
   * and {@code request} unless they were to review one.
   */
  public record OtherWorkspace(
      EditorContext context,
      Account workspace,
      String text,
      String base,
      String start,
      String request) {}

  public record FieldList(List<Field> fields, @Nullable Problem problem) {}

  public record Publication(SettingsView record) {}
}
