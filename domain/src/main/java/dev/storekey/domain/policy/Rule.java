package dev.storekey.domain.policy;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeNeed;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may make some requests to a guarded API.
 *
 * @param methods empty for all
 * @param credentials the kinds of credential that are accepted; empty for a public rule, which
 *     ignores credentials
 * @param encodedIds whether what its wildcards match may hold an encoded slash or semicolon
 * @param resource the one whose apps' tokens it also takes, if any
 */
public record Rule(
    Set<String> methods,
    PathPattern path,
    ScopeNeed need,
    Set<PrincipalType> credentials,
    boolean encodedIds,
    @Nullable Resource resource) {
  public static final Set<PrincipalType> ANY_CREDENTIAL =
      Set.of(PrincipalType.CONSOLE_USER, PrincipalType.CLI_TOKEN, PrincipalType.API_KEY);

  public Rule {
    methods = Set.copyOf(methods);

    credentials = Set.copyOf(credentials);
    if (need.onAnyShop() && path.namesAShop()) {
      throw Refusal.invalid("any_shop", "is for a path with no {shop}");
    }
    if (encodedIds && !path.hasAWildcard()) {
      throw Refusal.invalid("encoded_ids", "is for a path with * or **");
    }
    if (resource != null
        && !(credentials.contains(PrincipalType.CLI_TOKEN)
            && resource.scopes().containsAll(need.named()))) {
      throw Refusal.invalid(
          "resource",
          "is for a rule that takes cli_token, and needs only scopes that the resource has");
    }
  }

  public Rule(
      Set<String> methods, PathPattern path, Set<Scope> scopes, Set<PrincipalType> credentials) {
    this(
        methods,
        path,
        new ScopeNeed(scopes, List.of(), /* onAnyShop= */ false),
        credentials,
        /* encodedIds= */ false,
        null);
  }

  public boolean isPublic() {
    return credentials.isEmpty();
  }

  /**
   * Whether only legacy API keys are accepted. No other credential can replace a key on such a
   * route, so the account's legacy-key mode is not applied to it.
   */
  public boolean isForApiKeysOnly() {
    return credentials.equals(Set.of(PrincipalType.API_KEY));
  }

  /** A rule for GET also covers HEAD, because servers handle HEAD with their GET handler. */
  boolean coversMethod(String method) {
    return methods.isEmpty()
        || methods.contains(method)
        || (method.equals("HEAD") && methods.contains("GET"));
  }

  /** Whether this matches every request that the other rule does. */
  boolean covers(Rule other) {
    return coversMethodsOf(other) && path.covers(other.path);
  }

  /** Like {@link #covers}, but ignoring case, Unicode forms and a final slash. */
  boolean looselyCovers(Rule other) {
    return coversMethodsOf(other) && path.looselyCovers(other.path);
  }

  private boolean coversMethodsOf(Rule other) {
    return other.methods.isEmpty()
        ? methods.isEmpty()
        : other.methods.stream().allMatch(this::coversMethod);
  }

  /** The refusal of a credential that is not of this rule's kinds. */
  public Refusal wrongKind() {
    return Reason.INVALID_CREDENTIAL.because(
        "This route takes only these kinds of credential: "
            + credentials.stream().sorted().map(PrincipalType::code).collect(joining(", "))
            + ".");
  }
}
