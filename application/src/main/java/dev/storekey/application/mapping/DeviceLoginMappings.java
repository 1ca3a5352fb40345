package dev.storekey.application.mapping;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;

/** The logins of the device flow. */
public final class DeviceLoginMappings {
  /** It belongs both to the account that approved it and to the one that it asked for. */
  public static final Mapping<DeviceLogin> DEVICE_LOGIN =
      Mapping.of(
          "device_login",
          DeviceLogin.class,
          DeviceLoginMappings::write,
          DeviceLoginMappings::read,
          Owner.ACCOUNT,
          new Owner("asked_account", Owner.Id.ACCOUNT));

  private DeviceLoginMappings() {}

  private static void write(DeviceLogin login, FieldValues out) {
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
    if (terms != null) {
      CommonFields.write(terms.grant(), out);
      CommonFields.write(terms.holder(), out);
      out.with("name", terms.name()).with("lifetime", terms.lifetime().toMillis());
    }
  }

  private static DeviceLogin read(FieldReader in) {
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
                    CommonFields.grant(in),
                    CommonFields.holder(in),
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
