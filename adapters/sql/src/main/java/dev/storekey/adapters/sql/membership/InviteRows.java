package dev.storekey.adapters.sql.membership;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface InviteRows extends GenericRepository<InviteRow, String> {

  @Query(
      """
      INSERT INTO invites (invite_id, secret_hash, account_id, inviter_id, membership_id, inviter_lapses, role, shops,
        email, max_uses, created_at, expires_at, revision, withdrawn, uses, sign_ups, access_days, return_to)
      VALUES (:inviteId, :secretHash, :accountId, :inviterId, :membershipId, :inviterLapses, :role, :shops,
        :email, :maxUses, :createdAt, :expiresAt, :revision, :withdrawn, :uses, :signUps, :accessDays, :returnTo)
      ON CONFLICT DO NOTHING
      """)
  void insertIfNew(InviteRow row);

  Optional<InviteRow> findById(String inviteId);

  int deleteByExpiresAtLessThan(long expiresAt);

  @Query(
      "UPDATE invites SET revision = :revision, withdrawn = :withdrawn, uses = :uses, sign_ups = :signUps WHERE invite_id = :inviteId AND revision = :revision - 1")
  int advance(String inviteId, long revision, long withdrawn, String uses, String signUps);

  @Query(
      """
      SELECT * FROM invites
      WHERE account_id = :owner AND expires_at <= :afterTime
        AND (expires_at < :afterTime OR invite_id COLLATE "binary" > :afterId)
      ORDER BY expires_at DESC, invite_id COLLATE "binary" LIMIT :count
      """)
  List<InviteRow> page(String owner, long afterTime, String afterId, int count);
}
