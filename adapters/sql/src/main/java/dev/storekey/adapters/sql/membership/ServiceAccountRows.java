package dev.storekey.adapters.sql.membership;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ServiceAccountRows extends GenericRepository<ServiceAccountRow, String> {
  ServiceAccountRow save(ServiceAccountRow row);

  int deleteByAccountIdAndServiceAccountId(String accountId, String serviceAccountId);

  @Query(
      """
      SELECT * FROM service_accounts WHERE account_id = :accountId AND service_account_id > :after
      ORDER BY service_account_id LIMIT :count
      """)
  List<ServiceAccountRow> page(String accountId, String after, int count);
}
