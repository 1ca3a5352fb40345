package dev.storekey.domain.token;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** What a person asks for in a new CLI token. */
public record TokenRequest(String name, Set<Scope> scopes, ShopSet shops, Duration lifetime) {
  /** Enough to read and to stage. The scope to deploy must be requested explicitly. */
  public static final Set<Scope> DEFAULT_SCOPES = Set.of(SETTINGS_READ, SETTINGS_WRITE);

  private static final Duration MAX_LIFETIME = WorkspaceRules.DEFAULT.longestToken();

  public TokenRequest {
    name = Text.name("name", name);
    scopes = Set.copyOf(scopes);
    if (scopes.isEmpty()) {
      throw Refusal.invalid("scopes", "must name a scope; leave it out for the default ones");
    }
    if (lifetime.isNegative() || lifetime.isZero() || lifetime.compareTo(MAX_LIFETIME) > 0) {
      throw Refusal.invalid("expires_in_days", "must be from 1 to " + MAX_LIFETIME.toDays());
    }
  }

  /** The token's grant: within the session's, and never able to make another credential. */
  Grant grantFrom(Grant session) {
    if (scopes.contains(TOKENS_MANAGE)) {
      throw Reason.INSUFFICIENT_SCOPE
          .because("A CLI token can never hold tokens:manage. Leave it out.")
          .with("missing_scopes", List.of(TOKENS_MANAGE.name()));
    }
    Grant grant = session.narrowedTo(scopes, shops);
    grant.requireSomeShop();
    return grant;
  }
}
