package dev.storekey.adapters.web.console.audit;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The audit trail page. {@code verdict} is null unless the viewer asked to verify the trail. */
public record AuditView(
    PageLayout layout,
    AuditForm form,
    Page<EventRow> events,
    String earlierHead,
    @Nullable Verdict verdict,
    @Nullable Problem problem) {

  /** The first words of actions' codes that pages have another name for. */
  private static final Map<String, String> SUBJECTS =
      Map.of(
          "account", "workspace",
          "device", "terminal",
          "legacy", "API keys",
          "scim", "SCIM",
          "sso", "identity provider",
          "trust", "CI trust");

  /** The actions to filter by, in the order of their labels. */
  public List<Action> actions() {
    return Stream.of(Action.values())
        .filter(Action::belongsInTheTrail)
        .sorted(comparing(AuditView::labelOf, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Such as "Workspace: deletion started". */
  public static String labelOf(Action action) {
    String[] words = action.code().replace('_', ' ').split("\\.", 2);
    String subject = SUBJECTS.getOrDefault(words[0], words[0]);
    return Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + ": " + words[1];
  }
}
