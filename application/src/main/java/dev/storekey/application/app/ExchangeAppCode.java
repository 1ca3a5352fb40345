package dev.storekey.application.app;

import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.token.MintToken;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an app's grant from its code.
 *
 * <p>The grant's id follows from the code and its verifier. So storing the grant is what spends the
 * code, and a second use finds the grant that it must end. Somebody who has seen only the code can
 * end nothing.
 */
public final class ExchangeAppCode {
  /** The parameters of the request. */
  public record Order(
      Secret code, Secret verifier, @Nullable String redirectUri, List<String> resources) {}

  private final AuthenticateApp apps;
  private final WaitingConsents waiting;
  private final CliTokens tokens;
  private final MintToken mint;
  private final RevokeCliToken revoke;
  private final AppTokens issuer;
  private final KnownAccounts accounts;
  private final InstantSource clock;

  public ExchangeAppCode(
      AuthenticateApp apps,
      WaitingConsents waiting,
      CliTokens tokens,
      MintToken mint,
      RevokeCliToken revoke,
      AppTokens issuer,
      KnownAccounts accounts,
      InstantSource clock) {
    this.apps = apps;
    this.waiting = waiting;
    this.tokens = tokens;
    this.mint = mint;
    this.revoke = revoke;
    this.issuer = issuer;
    this.accounts = accounts;
    this.clock = clock;
  }

  public IssuedAppTokens exchange(AuthenticateApp.Proof proof, Order order) {
    App app = apps.of(proof);
    TokenText text =
        TokenText.of(new Secret(order.code().reveal() + " " + order.verifier().reveal()));
    refuseIfSpent(text, app);
    WaitingConsents.Consent consent =
        waiting
            .consentOf(order.code())
            .filter(
                found ->
                    found.request().client().equals(app.id())
                        && found.request().challenge().isMetBy(order.verifier())
                        && (order.redirectUri() == null
                            || order.redirectUri().equals(found.request().redirect().text())))
            .orElseThrow(ExchangeAppCode::unusable);
    AppRequest request = consent.request();
    AppTokens.requireSame(request.resource(), order.resources());

    Instant now = clock.instant();
    Account account =
        accounts.find(consent.terms().grant().account()).orElseThrow(ExchangeAppCode::unusable);
    CliToken grant =
        CliToken.mint(account.tenant(), consent.terms().within(account), text, now)
            .heldBy(AppGrant.begin(app.id(), request.redirect().host(), request.resource(), now));
    AppTokens.LiveGrant standing = issuer.standingOf(grant, now);
    AuditEvent event =
        AuditEvent.by(
                account.id(),
                ActorId.of(grant.holder().user()),
                Action.TOKEN_CREATED,
                grant.id().value(),
                now)
            .through(new Via(app.id().value(), null));
    if (!mint.granted(grant, account.tenant(), event)) {
      refuseIfSpent(text, app);
      throw unusable();
    }
    return issuer.issue(grant, standing, grant.grant().scopes(), now);
  }

  private void refuseIfSpent(TokenText text, App by) {
    CliToken made =
        tokens
            .find(text.id())
            .filter(
                grant ->
                    grant.secretHash().matches(text.secret())
                        && grant.app() != null
                        && grant.app().client().equals(by.id()))
            .orElse(null);
    if (made != null) {
      revoke.reused(made);
      throw Reason.INVALID_GRANT.because(
          "This code has been used before, so the access that it gave has ended. Connect the app again.");
    }
  }

  private static Refusal unusable() {
    return Reason.INVALID_GRANT.because(
        "The code has expired, or is not for this client_id, redirect_uri and code_verifier.");
  }
}
