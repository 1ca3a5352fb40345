package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.domain.token.DeviceLogin;
import java.time.Instant;
import java.util.Optional;

public record SqlDeviceLogins(Sql sql, DeviceLoginRows rows) implements DeviceLogins {
  /**
   * Codes are random, so two adds never race for one; if they did, the primary key would refuse.
   */
  @Override
  public boolean add(DeviceLogin login) {
    return sql.write(
        () -> {
          boolean free = rows.findById(login.id()).isEmpty();
          if (free) {
            rows.save(DeviceLoginRow.MAPPING.toRow(login));
          }
          return free;
        });
  }

  @Override
  public Optional<DeviceLogin> find(String id) {
    return sql.read(() -> rows.findById(id)).map(DeviceLoginRow.MAPPING::fromRow);
  }

  @Override
  public boolean advanceTo(DeviceLogin next) {
    return sql.write(
        () -> {
          boolean won = rows.advance(next.id(), next.revision()) > 0;
          if (won) {
            rows.update(DeviceLoginRow.MAPPING.toRow(next));
          }
          return won;
        });
  }

  public void removeLapsedBefore(Instant cutoff) {
    sql.drain(() -> rows.deleteSomeLapsedBefore(cutoff.toEpochMilli()));
  }
}
