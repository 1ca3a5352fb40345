package dev.storekey.domain.audit;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.List;
import java.util.stream.Stream;

/** Which audit events are wanted: whole actions, or beginnings that end in {@code *}. */
public record ActionPatterns(List<String> patterns) {
  public static final ActionPatterns ALL = new ActionPatterns(List.of("*"));
  public static final ActionPatterns NONE = new ActionPatterns(List.of());

  /** Refuses a pattern that matches no action, since it is surely a slip. */
  public ActionPatterns {
    patterns = List.copyOf(patterns);
    for (String pattern : patterns) {
      if (Stream.of(Action.values())
          .filter(Action::belongsInTheTrail)
          .noneMatch(action -> matches(pattern, action.code()))) {
        throw Refusal.invalid(
            "pattern", Text.clipped(pattern, 40) + " matches no action of the audit trail");
      }
    }
  }

  public boolean include(String action) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, action));
  }

  private static boolean matches(String pattern, String action) {
    return pattern.endsWith("*")
        ? action.startsWith(pattern.substring(0, pattern.length() - 1))
        : action.equals(pattern);
  }
}
