package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

@JdbcRepository(dialect = Dialect.ANSI)
interface AnswerRows extends GenericRepository<AnswerRow, String> {

  AnswerRow getByUserId(String userId);

  @Query(
      """
      INSERT INTO directory_answers AS kept VALUES (:userId, :asOf, :accounts)
      ON CONFLICT (user_id) DO UPDATE SET as_of = excluded.as_of, accounts = excluded.accounts
      WHERE kept.as_of < excluded.as_of
      """)
  int upsertIfNewer(String userId, long asOf, String accounts);
}
