package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

public record SqlLegacyUsage(Sql sql, PlainSql plain, LegacyUseRows rows) implements LegacyUsage {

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
  public boolean hasAny(Permit permit) {
    return !plain
        .select(
            "SELECT 1 FROM legacy_uses WHERE system_account_id = ? LIMIT 1",
            row -> true,
            permit.tenant().systemAccountId().value())
        .isEmpty();
  }

  @Override
  public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
    SortedMap<LocalDate, Tally> days = new TreeMap<>();
    plain
        .select(
            "SELECT utc_date, sum(requests) AS requests, sum(denied) AS denied, sum(mismatches) AS mismatches FROM legacy_uses WHERE last_used_at >= ? GROUP BY utc_date",
            row ->
                Map.entry(
                    LocalDate.parse(row.text("utc_date")),
                    new Tally(
                        row.number("requests"), row.number("denied"), row.number("mismatches"))),
            first.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli())
        .forEach(day -> days.put(day.getKey(), day.getValue()));
    return days;
  }

  @Override
  public List<LegacyUse> ofAccount(SystemAccountId account) {
    return sql.read(() -> rows.findBySystemAccountId(account.value())).stream()
        .map(LegacyUseRow::toDomain)
        .toList();
  }

  public void removeBefore(Instant cutoff) {
    sql.write(() -> rows.deleteByLastUsedAtLessThan(cutoff.toEpochMilli()));
  }
}
