package dev.storekey.adapters.sql.common;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ExpiringValueRows extends GenericRepository<ExpiringValueRow, String> {
  @Query(
      """
      INSERT INTO expiring_values VALUES (:name, :content, :expiresAt)
      ON CONFLICT (name) DO UPDATE SET content = excluded.content, expires_at = excluded.expires_at
      """)
  int upsert(String name, String content, long expiresAt);

  @Query(
      """
      INSERT INTO expiring_values AS stored VALUES (:name, :content, :expiresAt)
      ON CONFLICT (name) DO UPDATE SET content = excluded.content, expires_at = excluded.expires_at
      WHERE stored.expires_at <= :now
      """)
  int insertUnlessLive(String name, String content, long now, long expiresAt);

  @Query(
      """
      UPDATE expiring_values SET content = :content, expires_at = :expiresAt
      WHERE name = :name AND content = :expected AND expires_at > :now
      """)
  int replace(String name, String expected, String content, long now, long expiresAt);

  @Query("SELECT * FROM expiring_values WHERE name = :name AND expires_at > :now")
  Optional<ExpiringValueRow> findLive(String name, long now);

  @Query("DELETE FROM expiring_values WHERE name = :name AND expires_at = :expiresAt")
  int remove(String name, long expiresAt);

  @Query(
      "DELETE FROM expiring_values WHERE name IN (SELECT name FROM expiring_values WHERE expires_at <= :now LIMIT 500)")
  int removeSomeExpired(long now);
}
