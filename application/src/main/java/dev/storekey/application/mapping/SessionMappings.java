package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SessionId;

/** Sessions, and the kill switch's epoch. */
public final class SessionMappings {
  public static final Mapping<Session> SESSION =
      Mapping.of(
          "session", Session.class, SessionMappings::write, SessionMappings::read, Owner.ACCOUNT);

  public static final Mapping<Stored.KeyEpoch> KEY_EPOCH =
      Mapping.of(
          "key_epoch",
          Stored.KeyEpoch.class,
          (stored, out) -> out.with("epoch", stored.epoch()),
          in -> new Stored.KeyEpoch(in.number("epoch")));

  private SessionMappings() {}

  private static void write(Session session, FieldValues out) {
    out.with("sid", session.id().value()).with("account_id", session.account().value());
    CommonFields.write(session.holder(), out);
    out.with("login_sid", session.loginId().value())
        .with("role_at_login", StoredText.of(session.role()))
        .with("shops", session.shops().storedNames())
        .with("kind", session.kind())
        .with("address", session.device().address())
        .with("user_agent", session.device().userAgent())
        .with("key_epoch", session.keyEpoch())
        .with("started_at", session.startedAt())
        .with("expires_at", session.expiresAt())
        .with("ended_at", session.endedAt());
    Refreshing cookie = session.refreshing();
    if (cookie != null) {
      out.with("generation", cookie.generation())
          .with("rotated_at", cookie.rotatedAt())
          .with("scopes", Scope.namesOf(cookie.scopes()))
          .with("email", cookie.email(), Email::value);
    }
    ProviderSession origin = session.origin();
    if (origin != null) {
      out.with("provider_issuer", origin.issuer())
          .with("provider_sub", origin.subject())
          .with("provider_sid", origin.sid());
    }
    Renewal renewal = session.lastRenewal();
    if (renewal != null) {
      out.with("renewed_at", renewal.at())
          .with("renewed_address", renewal.device().address())
          .with("renewed_user_agent", renewal.device().userAgent());
    }
  }

  private static Session read(FieldReader in) {
    return new Session(
        new SessionId(in.text("sid")),
        new SessionId(in.text(in.has("login_sid") ? "login_sid" : "sid")),
        SessionKind.valueOf(in.text("kind")),
        CommonFields.account(in),
        CommonFields.holder(in),
        in.has("role_at_login") ? StoredText.roleIn(in.text("role_at_login")) : Role.UNKNOWN,
        in.has("rotated_at") || in.has("shops") ? CommonFields.shops(in) : ShopSet.ALL,
        new Device(in.text("address"), in.text("user_agent")),
        in.number("key_epoch"),
        in.time("started_at"),
        in.time("expires_at"),
        in.timeOrNull("ended_at"),
        in.has("rotated_at") ? cookie(in) : null,
        in.has("renewed_at") ? renewal(in) : null,
        in.has("provider_issuer") ? origin(in) : null);
  }

  private static Refreshing cookie(FieldReader in) {
    return new Refreshing(
        in.number("generation"),
        in.time("rotated_at"),
        CommonFields.scopes(in),
        in.orNull("email", Email::new));
  }

  private static Renewal renewal(FieldReader in) {
    return new Renewal(
        in.time("renewed_at"),
        new Device(in.text("renewed_address"), in.text("renewed_user_agent")));
  }

  private static ProviderSession origin(FieldReader in) {
    return new ProviderSession(
        in.text("provider_issuer"), in.text("provider_sub"), in.textOrNull("provider_sid"));
  }
}
