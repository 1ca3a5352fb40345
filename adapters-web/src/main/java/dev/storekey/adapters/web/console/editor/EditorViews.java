package dev.storekey.adapters.web.console.editor;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of the editor. */
public final class EditorViews {
  private EditorViews() {}

  /**
   * The editor itself.
   *
   * @param text what the box holds: the record, or an edit that has not been saved
   * @param base the version that saving it will expect
   */
  public record Editor(
      EditorContext context,
      SettingsView record,
      String text,
      long base,
      Page<Version> history,
      @Nullable String done,
      @Nullable Problem problem) {

    public boolean isUnsaved() {
      return !text.equals(JsonLayout.pretty(record.snapshot().settings()));
    }

    public boolean hasDeploy() {
      Version version = record.snapshot().version();
      return version != null && version.beforeLastDeploy() != null;
    }

    public String doneText() {
      return switch (requireNonNullElse(done, "")) {
        case "save" ->
            context.target().isLive()
                ? "Saved. The change is live."
                : "Saved to the staged theme. The live shop has not changed.";
        case "deploy" -> "Deployed. The staged settings are live.";
        case "rollback" -> "Rolled back to what was live before the last deploy.";
        case "restore" -> "Restored, as a new version.";
        case "discard" -> "The staged settings were deleted. They are still in the history.";
        default -> "";
      };
    }
  }

  /** The last look before the live shop changes. {@code fields} are posted again, with a yes. */
  public record Confirmation(
      EditorContext context,
      String question,
      String button,
      List<DiffLine> diff,
      Map<String, String> fields) {}

  /** One version, against the one before it. */
  public record OldVersion(
      EditorContext context, Snapshot snapshot, List<DiffLine> diff, long head) {

    public String text() {
      return JsonLayout.pretty(snapshot.settings());
    }
  }

  /** Trouble that kept an edit from being saved, with that edit. */
  public record UnsavedEdit(PageLayout layout, Problem problem, String text) {}

  public record FieldList(List<Field> fields, @Nullable Problem problem) {}

  public record Publication(SettingsView record) {}
}
