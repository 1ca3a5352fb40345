package dev.storekey.adapters.sql.common;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.common.ExpiringValues;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record SqlExpiringValues(Sql sql, ExpiringValueRows rows) implements ExpiringValues {
  @Override
  public void put(String key, String value, Instant expiresAt) {
    sql.write(() -> rows.upsert(key, value, expiresAt.toEpochMilli()));
  }

  @Override
  public Optional<String> get(String key, Instant now) {
    return sql.read(() -> rows.findLive(key, now.toEpochMilli())).map(ExpiringValueRow::content);
  }

  @Override
  public boolean replace(
      String key, @Nullable String expected, String value, Instant now, Instant expiresAt) {
    return sql.changesARow(
        () ->
            expected == null
                ? rows.insertUnlessLive(key, value, now.toEpochMilli(), expiresAt.toEpochMilli())
                : rows.replace(key, expected, value, now.toEpochMilli(), expiresAt.toEpochMilli()));
  }

  @Override
  public Optional<String> take(String key, Instant now) {
    return sql.read(() -> rows.findLive(key, now.toEpochMilli()))
        .filter(row -> sql.changesARow(() -> rows.remove(key, row.expiresAt())))
        .map(ExpiringValueRow::content);
  }

  public void removeExpiredAt(Instant now) {
    sql.drain(() -> rows.removeSomeExpired(now.toEpochMilli()));
  }
}
