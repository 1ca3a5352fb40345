package dev.storekey.adapters.dynamodb.token;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.DeviceLoginMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.domain.token.DeviceLogin;
import java.util.Locale;
import java.util.Optional;

public record DynamoDeviceLogins(Table table) implements DeviceLogins {
  public static final Mapping<DeviceLogin> MAPPING =
      DeviceLoginMappings.DEVICE_LOGIN.storedAs(
          Layout.SAME
              .deriving("login_id", Partition.DEVICE_LOGIN::idIn)
              .renaming("sub", "user_id"));

  @Override
  public boolean add(DeviceLogin login) {
    return table.write(
        Write.create(Key.ofDeviceLogin(login.id()))
            .storing(MAPPING, login)
            .keptUntil(login.expiresAt().plus(KeepFor.DEVICE_LOGINS)));
  }

  @Override
  public Optional<DeviceLogin> find(String id) {
    return table.get(Key.ofDeviceLogin(id)).map(MAPPING::read);
  }

  @Override
  public boolean advanceTo(DeviceLogin next) {
    return table.write(
        new Write(next.state().name().toLowerCase(Locale.ROOT), Key.ofDeviceLogin(next.id()))
            .storing(MAPPING, next)
            .when("#revision = ?", next.revision() - 1));
  }
}
