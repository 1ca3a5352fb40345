package dev.storekey.adapters.sql.audit;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface AuditRows extends GenericRepository<AuditRow, Long> {

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND seq <= :seq ORDER BY seq DESC LIMIT :count")
  List<AuditRow> listDownFrom(String accountId, long seq, int count);

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND seq > :seq ORDER BY seq LIMIT :count")
  List<AuditRow> listAfter(String accountId, long seq, int count);
}
