package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Set;

/** Reads the scopes that an OAuth client asks for, before it is known who will grant them. */
public final class AskedScopes {
  private final CurrentPolicy policy;

  public AskedScopes(CurrentPolicy policy) {
    this.policy = policy;
  }

  /** The scopes that a CLI token can hold. */
  public Set<Scope> grantable() {
    return Sets.minus(policy.scopes().all(), Set.of(TOKENS_MANAGE));
  }

  Set<Scope> named(List<String> names) {
    Set<Scope> scopes = Scope.named(names);
    if (scopes.isEmpty() || !grantable().containsAll(scopes)) {
      throw Reason.INVALID_SCOPE.because(
          "scope must name some of these, with spaces between: "
              + String.join(" ", Scope.namesOf(grantable()))
              + ".");
    }
    return scopes;
  }
}
