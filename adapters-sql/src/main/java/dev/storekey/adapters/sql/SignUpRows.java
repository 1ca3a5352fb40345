package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

@JdbcRepository(dialect = Dialect.ANSI)
interface SignUpRows extends GenericRepository<SignUpRow, Long> {

  @Query("SELECT * FROM sign_ups")
  SignUpRow findTheOne();

  @Query(
      "UPDATE sign_ups SET total = :total, utc_date = :utcDate, today = :today, recent = :recent WHERE total = :total - 1")
  int advance(long total, String utcDate, long today, String recent);
}
