package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says a refusal in a page's words. The API's own name its fields and routes, which people never
 * see.
 */
public final class ProblemWords {
  /** What pages call the API's fields. */
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("access_days", "The number of days"),
          Map.entry("expires_in_days", "The number of days"),
          Map.entry("max_token_days", "The number of days"),
          Map.entry("max_uses", "The number of people"),
          Map.entry("overlap_seconds", "The time for which the old token works"),
          Map.entry("account_id", "The workspace"),
          Map.entry("client_id", "The app's id"),
          Map.entry("theme_id", "A theme's ID"),
          Map.entry("store_code", "The shop's domain"),
          Map.entry("expires_at", "The end"),
          Map.entry("live_changes", "The rule on live changes"),
          Map.entry("head", "The fingerprint"),
          Map.entry("sub", "The person's id"),
          Map.entry("q", "The search"),
          Map.entry("username", "The email"));

  private static final Set<String> PLAIN_FIELDS =
      Set.of(
          "name",
          "email",
          "password",
          "role",
          "scopes",
          "shops",
          "shop",
          "domain",
          "description",
          "note",
          "issuer",
          "key",
          "code",
          "action");

  private ProblemWords() {}

  public static String of(Problem problem) {
    String field = problem.extension("field");
    if (problem.detail().startsWith(field + " ")
        && (LABELS.containsKey(field) || PLAIN_FIELDS.contains(field))) {
      return LABELS.getOrDefault(field, "The " + field)
          + problem.detail().substring(field.length());
    }
    if (problem.is(Reason.VERSION_CONFLICT) && !problem.extension("expectedVersion").isEmpty()) {
      return "Nothing was changed, since the settings have changed while that page was open. Look at how they stand now, and then try again.";
    }
    if (problem.is(Reason.STORE_REQUIRED)
        && problem.extensions().get("stores") instanceof List<?> shops
        && !shops.isEmpty()) {
      return "You have several shops. Type the domain of the one that you want, such as "
          + shops.get(0)
          + ".";
    }
    return problem.detail();
  }
}
