package dev.storekey.adapters.sql;

import dev.storekey.application.port.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import java.time.Instant;
import java.util.List;

final class SqlLegacyUsage implements LegacyUsage {
  private final Sql sql;
  private final LegacyUseRows rows;

  SqlLegacyUsage(Sql sql, LegacyUseRows rows) {
    this.sql = sql;
    this.rows = rows;
  }

  @Override
  public void add(LegacyUse use) {
    LegacyUseRow row = LegacyUseRow.of(use);
    sql.write(
        () -> {
          rows.lock(row);
          LegacyUse sum =
              rows.findBySystemAccountIdAndKeyIdAndUtcDate(
                      row.systemAccountId(), row.keyId(), row.utcDate())
                  .toDomain()
                  .plus(use);
          rows.replace(LegacyUseRow.of(sum));
          return sum;
        });
  }

  @Override
  public List<LegacyUse> of(Permit permit) {
    return sql
        .read(() -> rows.findBySystemAccountId(permit.tenant().systemAccountId().value()))
        .stream()
        .map(LegacyUseRow::toDomain)
        .toList();
  }

  void removeBefore(Instant cutoff) {
    sql.write(() -> rows.deleteByLastUsedAtLessThan(cutoff.toEpochMilli()));
  }
}
