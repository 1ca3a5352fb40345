package dev.storekey.adapters.sql.legacy;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

@JdbcRepository(dialect = Dialect.ANSI)
public interface LegacyModeRows extends GenericRepository<LegacyModeRow, String> {

  @Query(
      """
      INSERT INTO legacy_modes (account_id, by_service, by_owner) VALUES (:accountId, :mode, 'ALLOW')
      ON CONFLICT (account_id) DO UPDATE SET by_service = excluded.by_service, by_owner = 'ALLOW'
      """)
  int setByService(String accountId, String mode);

  @Query(
      """
      INSERT INTO legacy_modes (account_id, by_service, by_owner) VALUES (:accountId, 'ALLOW', :mode)
      ON CONFLICT (account_id) DO UPDATE SET by_owner = excluded.by_owner
      """)
  int setByOwner(String accountId, String mode);
}
