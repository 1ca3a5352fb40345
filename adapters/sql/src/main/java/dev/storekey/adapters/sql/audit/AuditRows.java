package dev.storekey.adapters.sql.audit;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.ANSI)
public interface AuditRows extends GenericRepository<AuditRow, Long> {

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND seq <= :seq ORDER BY seq DESC LIMIT :count")
  List<AuditRow> listDownFrom(String accountId, long seq, int count);

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND seq > :seq ORDER BY seq LIMIT :count")
  List<AuditRow> listAfter(String accountId, long seq, int count);

  @Query(
      """
      INSERT INTO audit_events
        (account_id, seq, happened_at, source, actor_id, jti, action, target, hash, actor_display, target_display)
      VALUES (:accountId, :seq, :happenedAt, :source, :actorId, :jti, :action, :target, :hash, :actorDisplay, :targetDisplay)
      ON CONFLICT DO NOTHING
      """)
  int insertIfNew(
      String accountId,
      long seq,
      long happenedAt,
      String source,
      @Nullable String actorId,
      @Nullable String jti,
      String action,
      String target,
      String hash,
      @Nullable String actorDisplay,
      @Nullable String targetDisplay);
}
