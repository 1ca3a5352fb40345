package dev.storekey.adapters.sql.session;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface SessionRows extends GenericRepository<SessionRow, String> {

  SessionRow save(SessionRow row);

  @Query(
      "SELECT * FROM sessions WHERE provider_sub = :value AND provider_issuer = :issuer AND sid > :after ORDER BY sid LIMIT 100")
  List<SessionRow> someOfProviderSub(String value, String issuer, String after);

  @Query(
      "SELECT * FROM sessions WHERE provider_sid = :value AND provider_issuer = :issuer AND sid > :after ORDER BY sid LIMIT 100")
  List<SessionRow> someOfProviderSid(String value, String issuer, String after);

  @Query(
      "DELETE FROM sessions WHERE sid IN (SELECT sid FROM sessions WHERE expires_at < :cutoff LIMIT 1000)")
  int deleteSomeLapsedBefore(long cutoff);

  @Query("UPDATE sessions SET ended_at = :now WHERE sid = :sid AND ended_at IS NULL")
  int end(String sid, long now);

  @Query(
      """
      SELECT * FROM sessions
      WHERE membership_id = :owner AND started_at <= :afterTime
        AND (started_at < :afterTime OR sid COLLATE "binary" > :afterId)
      ORDER BY started_at DESC, sid COLLATE "binary" LIMIT :count
      """)
  List<SessionRow> page(String owner, long afterTime, String afterId, int count);

  @Query(
      """
      UPDATE sessions SET expires_at = CASE WHEN expires_at < :expiresAt THEN :expiresAt ELSE expires_at END,
        renewed_at = :now, renewed_address = :address, renewed_user_agent = :userAgent
      WHERE sid = :sid AND ended_at IS NULL
      """)
  int extendFrom(String sid, long expiresAt, long now, String address, String userAgent);

  @Query(
      """
      UPDATE sessions SET generation = generation + 1, rotated_at = :now, expires_at = :expiresAt,
        renewed_at = :now, renewed_address = :address, renewed_user_agent = :userAgent
      WHERE sid = :sid AND generation = :generation AND ended_at IS NULL
      """)
  int rotateFrom(
      String sid, long generation, long now, long expiresAt, String address, String userAgent);

  @Query(
      """
      SELECT * FROM sessions
      WHERE account_id = :owner AND started_at <= :afterTime
        AND (started_at < :afterTime OR sid COLLATE "binary" > :afterId)
      ORDER BY started_at DESC, sid COLLATE "binary" LIMIT :count
      """)
  List<SessionRow> pageOfAccount(String owner, long afterTime, String afterId, int count);
}
