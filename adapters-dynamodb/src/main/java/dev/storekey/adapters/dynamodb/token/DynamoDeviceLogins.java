package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.Grants;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

public record DynamoDeviceLogins(Table table) implements DeviceLogins {
  @Override
  public boolean add(DeviceLogin login) {
    DeviceLogin.Ask ask = login.ask();
    return table.write(
        withState(Write.create(Key.ofDeviceLogin(login.id())), login)
            .keptUntil(login.expiresAt().plus(KeepFor.DEVICE_LOGINS))
            .set("secret_hash", login.secretHash().hex())
            .set("asked_name", ask.name())
            .set("asked_scopes", Scope.namesOf(ask.scopes()))
            .set("asked_shops", ask.shops().names())
            .set(
                "asked_account",
                Optional.ofNullable(ask.account()).map(AccountId::value).orElse(null))
            .set("address", ask.address())
            .set("user_agent", ask.userAgent())
            .set("expires_at", login.expiresAt()));
  }

  @Override
  public Optional<DeviceLogin> find(String id) {
    return table.get(Key.ofDeviceLogin(id)).map(item -> read(id, item));
  }

  @Override
  public boolean advanceTo(DeviceLogin next) {
    return table.write(
        withState(
                new Write(
                    next.state().name().toLowerCase(Locale.ROOT), Key.ofDeviceLogin(next.id())),
                next)
            .when("#revision = ?", next.revision() - 1));
  }

  private static Write withState(Write write, DeviceLogin login) {
    TokenTerms terms = login.approval();
    if (terms != null) {
      Grants.add(write, terms.grant())
          .set("name", terms.name())
          .set("user_id", terms.holder().user().value())
          .set("membership_id", terms.holder().membership().value())
          .set("lifetime", terms.lifetime().toMillis());
    }
    return write
        .set("revision", login.revision())
        .set("state", login.state().name())
        .set("poll_interval", login.pace().interval().toMillis())
        .set("polled_at", login.pace().polledAt());
  }

  public static DeviceLogin read(String id, Item item) {
    DeviceLogin.Ask ask =
        new DeviceLogin.Ask(
            item.text("asked_name"),
            Scope.named(item.texts("asked_scopes")),
            ShopSet.parse(item.texts("asked_shops")),
            item.has("asked_account") ? new AccountId(item.text("asked_account")) : null,
            item.text("address"),
            item.text("user_agent"));
    TokenTerms approval =
        item.has("account_id")
            ? new TokenTerms(
                item.text("name"),
                Grants.in(item),
                item.holder("user_id"),
                Duration.ofMillis(item.number("lifetime")),
                null)
            : null;
    return new DeviceLogin(
        id,
        new SecretHash(item.text("secret_hash")),
        ask,
        item.time("expires_at"),
        item.number("revision"),
        DeviceLogin.State.valueOf(item.text("state")),
        new DeviceLogin.Pace(
            Duration.ofMillis(item.number("poll_interval")), item.time("polled_at")),
        approval);
  }
}
