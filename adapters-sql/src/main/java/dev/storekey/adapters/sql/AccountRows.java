package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
interface AccountRows extends GenericRepository<AccountRow, String> {

  Optional<AccountRow> findById(String accountId);

  Optional<AccountRow> findBySystemAccountId(String systemAccountId);

  @Query(
      """
      INSERT INTO accounts (account_id, system_account_id, tenant_schema, cell_id, name, created_at)
      VALUES (:accountId, :systemAccountId, :tenantSchema, :cellId, :name, :createdAt)
      ON CONFLICT DO NOTHING
      """)
  int insertIfFree(
      String accountId,
      String systemAccountId,
      String tenantSchema,
      String cellId,
      String name,
      long createdAt);

  @Query(
      "UPDATE accounts SET cell_id = :cellId, moved_at = :asOf WHERE account_id = :accountId AND moved_at < :asOf")
  int move(String accountId, String cellId, long asOf);

  long count();

  int deleteByAccountId(String accountId);
}
