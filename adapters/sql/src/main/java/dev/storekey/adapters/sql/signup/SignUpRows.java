package dev.storekey.adapters.sql.signup;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface SignUpRows extends GenericRepository<SignUpRow, Long> {

  @Query("SELECT * FROM sign_ups")
  SignUpRow findTheOne();

  @Query(
      "UPDATE sign_ups SET total = :total, utc_date = :utcDate, today = :today, recent = :recent WHERE total = :total - 1")
  int advance(long total, String utcDate, long today, String recent);

  @Query(
      """
      INSERT INTO sign_up_passes VALUES (:fingerprint, :inviteId, :expiresAt)
      ON CONFLICT (fingerprint) DO UPDATE SET invite_id = excluded.invite_id, expires_at = excluded.expires_at
      """)
  int upsertPass(String fingerprint, String inviteId, long expiresAt);

  @Query(
      "SELECT invite_id FROM sign_up_passes WHERE fingerprint = :fingerprint AND expires_at > :now")
  Optional<String> findInviteOfPass(String fingerprint, long now);

  @Query("DELETE FROM sign_up_passes WHERE expires_at <= :now")
  int removeLapsedPasses(long now);
}
