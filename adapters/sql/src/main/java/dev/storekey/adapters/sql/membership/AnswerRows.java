package dev.storekey.adapters.sql.membership;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface AnswerRows extends GenericRepository<AnswerRow, String> {
  Optional<AnswerRow> findById(String userId);

  @Query("INSERT INTO directory_answers VALUES (:userId, :asOf, :accounts) ON CONFLICT DO NOTHING")
  int insertIfNew(String userId, long asOf, String accounts);

  @Query(
      """
      UPDATE directory_answers SET as_of = :asOf, accounts = :accounts
      WHERE user_id = :userId AND as_of = :expectedAsOf
      """)
  int replace(String userId, long expectedAsOf, long asOf, String accounts);
}
