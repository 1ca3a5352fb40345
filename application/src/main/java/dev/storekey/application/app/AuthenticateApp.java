package dev.storekey.application.app;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.token.AppAssertions;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sha256;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Authenticates an app at the token endpoint. */
public final class AuthenticateApp {
  /**
   * What a request says of the app that sends it.
   *
   * @param secrets everything that it may mean as its secret
   */
  public record Proof(
      @Nullable String clientId, List<Secret> secrets, @Nullable Secret assertion, Device from) {}

  private final KnownApps apps;
  private final AppStanding standing;
  private final AppAssertions assertions;
  private final ExpiringValues spent;
  private final InstantSource clock;

  public AuthenticateApp(
      KnownApps apps,
      AppStanding standing,
      AppAssertions assertions,
      ExpiringValues spent,
      InstantSource clock) {
    this.apps = apps;
    this.standing = standing;
    this.assertions = assertions;
    this.spent = spent;
    this.clock = clock;
  }

  /** Any refusal but an outage or a rate limit is {@code invalid_client}. */
  App of(Proof proof) {
    try {
      App app = apps.get(idIn(proof), proof.from());
      requireProven(app, proof);
      return app;
    } catch (Refusal e) {
      throw e.isOutage() || e.reason() == Reason.RATE_LIMITED
          ? e
          : Reason.INVALID_CLIENT.because(e.detail());
    }
  }

  private ClientId idIn(Proof proof) {
    if (proof.clientId() != null) {
      return new ClientId(proof.clientId());
    }
    if (proof.assertion() == null) {
      throw Refusal.invalid("client_id", "is required");
    }
    return assertions.claimedBy(proof.assertion());
  }

  private void requireProven(App app, Proof proof) {
    SecretHash secret = app.secret();
    if (proof.assertion() != null && app.keys() != null) {
      spend(
          app,
          assertions.verify(app.id(), app.keys(), standing.isListed(app.id()), proof.assertion()));
    } else if (proof.assertion() != null) {
      throw Refusal.invalid("client_assertion", "cannot be verified, since this app has no keys");
    } else if (secret != null && proof.secrets().stream().noneMatch(secret::matches)) {
      throw Refusal.invalid("client_secret", "is missing or wrong");
    } else if (secret == null && !app.isPublic()) {
      throw Refusal.invalid("client_assertion", "is required of this app");
    }
  }

  private void spend(App app, AppAssertions.Assertion assertion) {
    if (!spent.replace(
        "app assertion " + Sha256.hex(app.id().value() + " " + assertion.id()),
        null,
        "spent",
        clock.instant(),
        assertion.expiresAt())) {
      throw Refusal.invalid("client_assertion", "has been used already");
    }
  }
}
