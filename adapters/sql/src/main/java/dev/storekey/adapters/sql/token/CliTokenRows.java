package dev.storekey.adapters.sql.token;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface CliTokenRows extends GenericRepository<CliTokenRow, String> {

  @Query(
      """
      DELETE FROM cli_tokens
      WHERE token_id IN (SELECT token_id FROM cli_tokens WHERE expires_at < :cutoff LIMIT 1000)
      """)
  int deleteSomeLapsedBefore(long cutoff);

  @Query("UPDATE cli_tokens SET revoked_at = :now WHERE token_id = :tokenId AND revoked_at IS NULL")
  int revoke(String tokenId, long now);

  @Query(
      """
      SELECT * FROM cli_tokens
      WHERE system_account_id = :owner
        AND created_at <= :afterTime AND (created_at < :afterTime OR token_id > :afterId)
      ORDER BY created_at DESC, token_id LIMIT :count
      """)
  List<CliTokenRow> page(String owner, long afterTime, String afterId, int count);

  @Query(
      """
      SELECT * FROM cli_tokens
      WHERE system_account_id = :owner AND created_by = :creator
        AND created_at <= :afterTime AND (created_at < :afterTime OR token_id > :afterId)
      ORDER BY created_at DESC, token_id LIMIT :count
      """)
  List<CliTokenRow> pageOfCreator(
      String owner, String creator, long afterTime, String afterId, int count);

  @Query(
      """
    DELETE FROM cli_tokens WHERE token_id IN
      (SELECT token_id FROM cli_tokens WHERE trust_id IS NOT NULL AND expires_at < :cutoff LIMIT 1000)
    """)
  int deleteSomeOfJobsLapsedBefore(long cutoff);

  @Query(
      """
    UPDATE cli_tokens SET retires_at = CASE WHEN retires_at < :retiresAt THEN retires_at ELSE :retiresAt END
    WHERE token_id = :tokenId AND revoked_at IS NULL
    """)
  int retire(String tokenId, long retiresAt);

  /** It repeats the condition of its index, without which the index is not used. */
  @Query(
      """
      SELECT * FROM cli_tokens
      WHERE membership_id = :holder AND membership_id LIKE 'service-account%' AND system_account_id = :owner
        AND created_at <= :afterTime AND (created_at < :afterTime OR token_id > :afterId)
      ORDER BY created_at DESC, token_id LIMIT :count
      """)
  List<CliTokenRow> pageOfServiceAccount(
      String owner, String holder, long afterTime, String afterId, int count);

  @Query(
      """
      UPDATE cli_tokens SET refresh_generation = :next, refreshed_at = :now
      WHERE token_id = :tokenId AND revoked_at IS NULL AND refresh_generation = :seen
      """)
  int refresh(String tokenId, long seen, long next, long now);
}
