package dev.storekey.adapters.sql.webhook;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface BacklogRows extends GenericRepository<BacklogRow, String> {
  Optional<BacklogRow> findById(String accountId);

  List<BacklogRow> findAll();

  int deleteByAccountIdAndLastSeqAndClaim(String accountId, long lastSeq, String claim);

  @Query(
      """
      INSERT INTO webhook_backlogs AS stored VALUES (:accountId, :seq, :seq, 0, :now, 0, '', '')
      ON CONFLICT (account_id) DO UPDATE SET
        next_seq = CASE WHEN stored.next_seq = 0 THEN excluded.next_seq ELSE stored.next_seq END,
        last_seq = CASE WHEN stored.last_seq < excluded.last_seq THEN excluded.last_seq ELSE stored.last_seq END
      """)
  int expect(String accountId, long seq, long now);

  @Query(
      """
      UPDATE webhook_backlogs SET next_seq = :nextSeq, last_seq = :lastSeq, kept = :kept, due_at = :dueAt,
        tries = :tries, failure = :failure, claim = :claim
      WHERE account_id = :accountId AND last_seq = :seenSeq AND claim = :seenClaim
      """)
  int replace(
      String accountId,
      long seenSeq,
      String seenClaim,
      long nextSeq,
      long lastSeq,
      long kept,
      long dueAt,
      long tries,
      String failure,
      String claim);

  @Query(
      "SELECT account_id FROM webhook_backlogs WHERE due_at <= :now ORDER BY due_at LIMIT :count")
  List<String> listDue(long now, int count);
}
