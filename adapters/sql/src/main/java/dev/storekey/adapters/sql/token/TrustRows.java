package dev.storekey.adapters.sql.token;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface TrustRows extends GenericRepository<TrustRow, String> {
  TrustRow save(TrustRow row);

  List<TrustRow> findByAccountId(String accountId);

  int deleteByAccountIdAndTrustId(String accountId, String trustId);

  @Query(
      """
      UPDATE trusts SET user_id = :userId, membership_id = :membershipId, term = :term
      WHERE account_id = :accountId AND trust_id = :trustId AND membership_id = :oldMembershipId
      """)
  int handOver(
      String accountId,
      String trustId,
      String oldMembershipId,
      String userId,
      String membershipId,
      long term);

  @Query("INSERT INTO spent_jobs VALUES (:fingerprint, :expiresAt) ON CONFLICT DO NOTHING")
  int insertSpentIfNew(String fingerprint, long expiresAt);

  @Query(
      """
      DELETE FROM spent_jobs WHERE fingerprint IN
        (SELECT fingerprint FROM spent_jobs WHERE expires_at < :cutoff LIMIT 1000)
      """)
  int deleteSomeSpentBefore(long cutoff);

  @Query(
      """
      SELECT * FROM trusts
      WHERE account_id = :owner AND created_at <= :afterTime
        AND (created_at < :afterTime OR trust_id COLLATE "binary" > :afterId)
      ORDER BY created_at DESC, trust_id COLLATE "binary" LIMIT :count
      """)
  List<TrustRow> page(String owner, long afterTime, String afterId, int count);
}
