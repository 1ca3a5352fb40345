package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.domain.token.DeviceLogin;
import java.time.Instant;
import java.util.Optional;

public record SqlDeviceLogins(Sql sql, DeviceLoginRows rows) implements DeviceLogins {

  @Override
  public boolean add(DeviceLogin login) {
    return new PlainSql(sql).insertIfNew("device_logins", DeviceLoginRow.MAPPING.mapping(), login);
  }

  @Override
  public Optional<DeviceLogin> find(String id) {
    return sql.read(() -> rows.findById(id)).map(DeviceLoginRow.MAPPING::fromRow);
  }

  @Override
  public boolean advanceTo(DeviceLogin next) {
    return new PlainSql(sql)
        .advance("device_logins", DeviceLoginRow.MAPPING.mapping(), next, "login_id");
  }

  public void removeLapsedBefore(Instant cutoff) {
    sql.drain(() -> rows.deleteSomeLapsedBefore(cutoff.toEpochMilli()));
  }
}
