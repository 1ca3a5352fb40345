package dev.storekey.adapters.sql.membership;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface MembershipRows extends GenericRepository<MembershipRow, String> {
  /** Locks the person's row until the transaction ends, inserting a blank row if there is none. */
  @Query(
      """
      INSERT INTO memberships AS stored
        (membership_id, user_id, account_id, role, status, joined_at, confirmed_at)
      VALUES ('', :userId, :accountId, '', 'REMOVED', 0, 0)
      ON CONFLICT (user_id, account_id) DO UPDATE SET confirmed_at = stored.confirmed_at
      """)
  int lock(String userId, String accountId);

  @Query(
      """
      UPDATE memberships SET
        membership_id = :membershipId, email = :email, role = :role, status = :status,
        joined_at = :joinedAt, confirmed_at = :confirmedAt, awaits_group_until = :awaitsGroupUntil,
        owner_lapses = :ownerLapses, member_lapses = :memberLapses, merch_lapses = :merchLapses,
        last_confirmed_at = :lastConfirmedAt, changed_at = :changedAt,
        removed_at = :removedAt, reported_at = :reportedAt, group_missing = :groupMissing,
        group_requested_at = :groupRequestedAt, group_added_at = :groupAddedAt,
        shops = :shops, reported_role = :reportedRole,
        deactivated = :deactivated, email_key = :emailKey,
        expires_at = :expiresAt, invited_by = :invitedBy, last_login_at = :lastLoginAt, expired_at = :expiredAt,
        expired_email = :expiredEmail, expiry_recorded = :expiryRecorded, next_expiry = :nextExpiry
      WHERE user_id = :userId AND account_id = :accountId
      """)
  void replace(MembershipRow row);

  /** Changes nothing, but makes others who count the account's owners wait for this transaction. */
  @Query("UPDATE accounts SET name = name WHERE account_id = :accountId")
  int lockAccount(String accountId);

  @Query(
      """
      SELECT user_id FROM memberships
      WHERE account_id = :accountId AND status <> 'REMOVED' AND status = 'ACTIVE' AND role = 'OWNER'
      """)
  List<String> activeOwners(String accountId);

  @Query(
      """
      SELECT * FROM memberships
      WHERE user_id = :userId AND status <> 'REMOVED' AND account_id COLLATE "binary" > :after
      ORDER BY account_id COLLATE "binary" LIMIT :count
      """)
  List<MembershipRow> pageOfUser(String userId, String after, int count);

  @Query(
      """
      SELECT * FROM memberships
      WHERE account_id = :accountId AND status <> 'REMOVED' AND user_id COLLATE "binary" > :after
      ORDER BY user_id COLLATE "binary" LIMIT :count
      """)
  List<MembershipRow> pageOfAccount(String accountId, String after, int count);

  @Query(
      "SELECT * FROM memberships WHERE email_key > :after AND email_key < :end ORDER BY email_key LIMIT :count")
  List<MembershipRow> pageOfAddress(String after, String end, int count);

  @Query(
      """
      SELECT * FROM memberships WHERE next_expiry <= :time AND (next_expiry, user_id, account_id) > (:afterTime, :afterUser, :afterAccount)
      ORDER BY next_expiry, user_id, account_id LIMIT 200
      """)
  List<MembershipRow> expiringBy(long time, long afterTime, String afterUser, String afterAccount);
}
