package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingChanges;
import dev.storekey.domain.settings.SettingsJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The views of deploy requests. */
public final class RequestViews {
  private RequestViews() {}

  /** A change to the live settings, in words and line by line. */
  public record Difference(SettingChanges words, List<DiffLine> lines) {
    static Difference between(SettingsJson live, SettingsJson next) {
      return new Difference(SettingChanges.between(live, next), DiffLine.between(live, next));
    }
  }

  /**
   * Shows what would be asked for, and takes a note. Asking posts {@code fields} again, together
   * with {@code confirmed=yes}.
   */
  public record AskForApproval(
      EditorContext context, String question, Difference difference, Map<String, String> fields) {}

  /**
   * What approving an open request would do.
   *
   * @param live the live version that this was worked out from
   * @param undone the live changes that it would undo, which it does only if they cannot be merged
   */
  public record Outcome(Difference difference, NamedVersion live, ChangedSettings undone) {}

  /**
   * {@code outcome} is null unless the request is open. {@code note} is what the viewer has typed.
   */
  public record Review(
      EditorContext context,
      ReadDeployRequests.Review review,
      @Nullable Outcome outcome,
      String note,
      @Nullable Problem problem) {
    public boolean mayApprove() {
      return outcome != null && context.mayDeploy() && review.refusal() == null;
    }

    public boolean mayDecline() {
      return outcome != null
          && context.mayDeploy()
          && !review.isMaker()
          && !context.layout().isKey();
    }
  }
}
