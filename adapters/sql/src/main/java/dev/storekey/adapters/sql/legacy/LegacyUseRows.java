package dev.storekey.adapters.sql.legacy;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface LegacyUseRows extends GenericRepository<LegacyUseRow, String> {

  List<LegacyUseRow> findBySystemAccountId(String systemAccountId);

  LegacyUseRow findBySystemAccountIdAndKeyIdAndUtcDate(
      String systemAccountId, String keyId, String utcDate);

  int deleteByLastUsedAtLessThan(long lastUsedAt);

  /** Locks the row, first inserting it with zero counts if it is missing. */
  @Query(
      """
      INSERT INTO legacy_uses
      VALUES (:systemAccountId, :keyId, :utcDate, :scope, :lastUsedAt, 0, 0, 0, '', '')
      ON CONFLICT (system_account_id, key_id, utc_date) DO UPDATE SET utc_date = excluded.utc_date
      """)
  void lock(LegacyUseRow row);

  @Query(
      """
      UPDATE legacy_uses
      SET scope = :scope, last_used_at = :lastUsedAt, requests = :requests, denied = :denied,
        mismatches = :mismatches, scopes = :scopes, shops = :shops
      WHERE system_account_id = :systemAccountId AND key_id = :keyId AND utc_date = :utcDate
      """)
  void replace(LegacyUseRow row);
}
