package dev.storekey.application.dump;

import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.Refreshing;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;
import java.util.List;

/** Sessions, and the logins of the device flow. */
final class SessionKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "session",
              Session.class,
              SessionKinds::write,
              SessionKinds::session,
              (session, store) -> store.sessions().add(session)),
          new Kind<>(
              "device_login",
              DeviceLogin.class,
              SessionKinds::write,
              SessionKinds::deviceLogin,
              (login, store) -> store.deviceLogins().add(login)));

  private SessionKinds() {}

  private static Fields write(Session session, Fields out) {
    Parts.write(
            session.holder(),
            out.with("sid", session.id().value()).with("account_id", session.account().value()))
        .with("login_sid", session.loginId().value())
        .with("role_at_login", StoredText.of(session.role()))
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
          .with("shops", cookie.shops().storedNames())
          .with("email", cookie.email(), Email::value);
    }
    ProviderSession origin = session.origin();
    if (origin != null) {
      out.with("provider_issuer", origin.issuer())
          .with("provider_sub", origin.subject())
          .with("provider_sid", origin.sid());
    }
    Renewal renewal = session.lastRenewal();
    return renewal == null
        ? out
        : out.with("renewed_at", renewal.at())
            .with("renewed_address", renewal.device().address())
            .with("renewed_user_agent", renewal.device().userAgent());
  }

  private static Session session(Fields in) {
    Refreshing cookie =
        in.orNull(
            "rotated_at",
            any ->
                new Refreshing(
                    in.number("generation"),
                    in.time("rotated_at"),
                    Scope.named(in.texts("scopes")),
                    Parts.shops(in),
                    in.orNull("email", Email::new)));
    Renewal renewal =
        in.orNull(
            "renewed_at",
            any ->
                new Renewal(
                    in.time("renewed_at"),
                    new Device(in.text("renewed_address"), in.text("renewed_user_agent"))));
    return new Session(
        new SessionId(in.text("sid")),
        new SessionId(in.text(in.has("login_sid") ? "login_sid" : "sid")),
        SessionKind.valueOf(in.text("kind")),
        Parts.account(in),
        Parts.holder(in),
        in.has("role_at_login") ? StoredText.roleIn(in.text("role_at_login")) : Role.UNKNOWN,
        new Device(in.text("address"), in.text("user_agent")),
        in.number("key_epoch"),
        in.time("started_at"),
        in.time("expires_at"),
        in.timeOrNull("ended_at"),
        cookie,
        renewal,
        in.orNull(
            "provider_issuer",
            issuer ->
                new ProviderSession(
                    issuer, in.text("provider_sub"), in.textOrNull("provider_sid"))));
  }

  private static Fields write(DeviceLogin login, Fields out) {
    DeviceLogin.Ask ask = login.ask();
    out.with("login_id", login.id())
        .with("secret_hash", login.secretHash().hex())
        .with("asked_name", ask.name())
        .with("asked_scopes", Scope.namesOf(ask.scopes()))
        .with("asked_shops", ask.shops().names())
        .with("asked_account", ask.account(), AccountId::value)
        .with("address", ask.address())
        .with("user_agent", ask.userAgent())
        .with("expires_at", login.expiresAt())
        .with("revision", login.revision())
        .with("state", login.state())
        .with("poll_interval", login.pace().interval().toMillis())
        .with("polled_at", login.pace().polledAt());
    TokenTerms terms = login.approval();
    return terms == null
        ? out
        : Parts.write(terms.holder(), Parts.write(terms.grant(), out))
            .with("name", terms.name())
            .with("lifetime", terms.lifetime().toMillis());
  }

  private static DeviceLogin deviceLogin(Fields in) {
    DeviceLogin.Ask ask =
        new DeviceLogin.Ask(
            in.text("asked_name"),
            Scope.named(in.texts("asked_scopes")),
            ShopSet.parse(in.texts("asked_shops")),
            in.orNull("asked_account", AccountId::new),
            in.text("address"),
            in.text("user_agent"));
    TokenTerms approval =
        in.orNull(
            "name",
            name ->
                new TokenTerms(
                    name,
                    Parts.grant(in),
                    Parts.holder(in),
                    Duration.ofMillis(in.number("lifetime")),
                    null));
    return new DeviceLogin(
        in.text("login_id"),
        new SecretHash(in.text("secret_hash")),
        ask,
        in.time("expires_at"),
        in.number("revision"),
        DeviceLogin.State.valueOf(in.text("state")),
        new DeviceLogin.Pace(Duration.ofMillis(in.number("poll_interval")), in.time("polled_at")),
        approval);
  }
}
