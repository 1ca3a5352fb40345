package dev.storekey.adapters.sql.session;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.port.session.KeyEpochs;
import java.util.List;

public record SqlKeyEpochs(Sql sql, PlainSql plain) implements KeyEpochs {
  /** The key of the one row. */
  public static final String NAME = "sessions";

  public static final PointRead<Long> BY_NAME =
      new PointRead<>(
          row -> SessionMappings.KEY_EPOCH.read(row).epoch(),
          List.of("epoch"),
          "key_epoch",
          "name = ?");

  @Override
  public long current() {
    return sql.read(BY_NAME, NAME).orElse(0L);
  }

  @Override
  public void advance(long floor) {
    plain.update(
        """
        INSERT INTO key_epoch AS stored VALUES (?, ?)
        ON CONFLICT (name) DO UPDATE
        SET epoch = CASE WHEN excluded.epoch > stored.epoch THEN excluded.epoch ELSE stored.epoch + 1 END
        """,
        NAME,
        Math.max(floor, 1));
  }
}
