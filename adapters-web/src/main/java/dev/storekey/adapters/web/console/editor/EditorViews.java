package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of the editor. */
public final class EditorViews {
  private EditorViews() {}

  /**
   * The main editor page.
   *
   * @param text the content of the text box: the stored settings, or an unsaved edit
   * @param start what the text box holds before any edit. A theme with nothing staged starts from a
   *     copy of the live settings.
   * @param base the version that must still be current for a save to succeed
   */
  public record Editor(
      EditorContext context,
      SettingsView record,
      String text,
      String start,
      long base,
      Page<Version> history,
      Page<ListStagedThemes.Staged> themes,
      List<ListStagedThemes.Staged> waiting,
      @Nullable Done done,
      @Nullable Problem problem) {

    public boolean isUnsaved() {
      return !text.equals(start);
    }

    /** What the version in the editor is. */
    public String state() {
      if (record.snapshot().isSaved()) {
        return "Version " + record.snapshot().number();
      }
      return context.target().isLive()
          ? "Nothing saved: these are the defaults"
          : "Nothing staged yet: this is a copy of the live settings";
    }

    public boolean hasDeploy() {
      Version version = record.snapshot().version();
      return version != null && version.beforeLastDeploy() != null;
    }
  }

  /**
   * Asks the user to confirm a change to the live shop. Confirming posts {@code fields} again,
   * together with {@code confirmed=yes}.
   */
  public record Confirmation(
      EditorContext context,
      String question,
      String button,
      Removals removals,
      List<DiffLine> diff,
      Map<String, String> fields) {}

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

  /** A past version, with its diff from the version before it. */
  public record OldVersion(
      EditorContext context, Snapshot snapshot, List<DiffLine> diff, long head) {

    public String text() {
      return JsonLayout.pretty(snapshot.settings());
    }
  }

  /** An error that prevented a save, shown with the unsaved text so that it is not lost. */
  public record UnsavedEdit(PageLayout layout, Problem problem, String text) {}

  /**
   * A shop of another of the viewer's workspaces. {@code text} is empty unless they had an edit.
   */
  public record OtherWorkspace(
      EditorContext context, Account workspace, String text, String base) {}

  public record FieldList(List<Field> fields, @Nullable Problem problem) {}

  public record Publication(SettingsView record) {}
}
