package dev.storekey.application.app;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.CliToken;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Gives an app new tokens for its refresh token, which is replaced. */
public final class RefreshAppGrant {
  /**
   * The parameters of the request. {@code scopes} can narrow the access token, and widen nothing.
   */
  public record Order(Secret refreshToken, List<String> scopes, List<String> resources) {}

  private final AuthenticateApp apps;
  private final CliTokens tokens;
  private final RevokeCliToken revoke;
  private final AppTokens issuer;
  private final AppTokenText.Key key;
  private final InstantSource clock;

  public RefreshAppGrant(
      AuthenticateApp apps,
      CliTokens tokens,
      RevokeCliToken revoke,
      AppTokens issuer,
      AppTokenText.Key key,
      InstantSource clock) {
    this.apps = apps;
    this.tokens = tokens;
    this.revoke = revoke;
    this.issuer = issuer;
    this.key = key;
    this.clock = clock;
  }

  public IssuedAppTokens refresh(AuthenticateApp.Proof proof, Order order) {
    App app = apps.of(proof);
    AppTokenText text =
        AppTokenText.tryParse(order.refreshToken())
            .filter(given -> !given.isAccessToken())
            .orElseThrow(RefreshAppGrant::unknown);
    while (true) {
      CliToken grant =
          tokens
              .find(text.id())
              .filter(
                  found ->
                      text.opens(found, key)
                          && requireNonNull(found.app()).client().equals(app.id()))
              .orElseThrow(RefreshAppGrant::unknown);
      AppGrant seen = requireNonNull(grant.app());
      Instant now = clock.instant();
      if (!seen.isNewest(text.generation()) && !seen.isInGrace(text.generation(), now)) {
        revoke.reused(grant);
        throw Reason.INVALID_GRANT.because(
            "This refresh token had been replaced, so the app's access has ended. Connect it again.");
      }
      AppTokens.LiveGrant standing = issuer.standingOf(grant, now);
      AppTokens.requireSame(seen.resource(), order.resources());
      Set<Scope> scopes =
          order.scopes().isEmpty() ? grant.grant().scopes() : Scope.named(order.scopes());
      if (!order.scopes().isEmpty() && Collections.disjoint(scopes, standing.allows().scopes())) {
        throw Reason.INVALID_SCOPE.because(
            "scope names none that this grant has. Leave it out, or ask for consent again.");
      }
      AppGrant next =
          seen.isNewest(text.generation()) ? seen.refreshedWith(text.generation(), now) : seen;
      IssuedAppTokens issued = issuer.issue(grant.heldBy(next), standing, scopes, now);
      // Whoever loses this race finds their token replaced, and within its grace.
      if (next.equals(seen) || tokens.refresh(grant.id(), seen, next)) {
        return issued;
      }
    }
  }

  private static Refusal unknown() {
    return Reason.INVALID_GRANT.because("The refresh token is not one that this app was given.");
  }
}
