package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.ANSI)
interface MembershipRows extends GenericRepository<MembershipRow, String> {

  @Query("SELECT * FROM memberships WHERE user_id = :userId AND status <> 'REMOVED'")
  List<MembershipRow> findAllLive(String userId);

  @Query(
      """
      INSERT INTO memberships AS seat
        (membership_id, user_id, account_id, email, role, status, joined_at, confirmed_at)
      VALUES (:membershipId, :userId, :accountId, :email, :role, :status, :joinedAt, :confirmedAt)
      ON CONFLICT (user_id, account_id) DO UPDATE SET
        membership_id =
          CASE WHEN seat.status = 'REMOVED' THEN excluded.membership_id ELSE seat.membership_id END,
        joined_at = CASE WHEN seat.status = 'REMOVED' THEN excluded.joined_at ELSE seat.joined_at END,
        email = COALESCE(excluded.email, seat.email),
        role = excluded.role,
        status = excluded.status,
        confirmed_at = excluded.confirmed_at,
        awaits_group_until = 0
      WHERE seat.confirmed_at < :olderThan
      """)
  int upsertIfOlder(
      String membershipId,
      String userId,
      String accountId,
      @Nullable String email,
      String role,
      String status,
      long joinedAt,
      long confirmedAt,
      long olderThan);

  @Query(
      """
      UPDATE memberships SET status = 'REMOVED', email = NULL, confirmed_at = :now
      WHERE user_id = :userId AND account_id = :accountId
        AND status <> 'REMOVED' AND confirmed_at < :olderThan
        AND awaits_group_until < :olderThan
      """)
  int removeIfOlder(String userId, String accountId, long now, long olderThan);

  @Query(
      """
      INSERT INTO memberships AS seat
        (membership_id, user_id, account_id, role, status, joined_at, confirmed_at)
      VALUES ('', :userId, :accountId, '', 'REMOVED', :now, :now)
      ON CONFLICT (user_id, account_id) DO UPDATE SET confirmed_at = excluded.confirmed_at
      """)
  int touch(String userId, String accountId, long now);

  @Query("SELECT * FROM memberships WHERE account_id = :accountId AND status <> 'REMOVED'")
  List<MembershipRow> findAllLiveIn(String accountId);

  /** Changes nothing, but makes others who count the account's owners wait for this transaction. */
  @Query("UPDATE accounts SET name = name WHERE account_id = :accountId")
  int lockAccount(String accountId);

  @Query(
      "SELECT * FROM memberships WHERE account_id = :accountId AND role = 'OWNER' AND status = 'ACTIVE' LIMIT 2")
  List<MembershipRow> findSomeOwners(String accountId);

  @Query(
      "UPDATE memberships SET role = :role, confirmed_at = :now WHERE user_id = :userId AND account_id = :accountId AND status <> 'REMOVED'")
  int setRole(String userId, String accountId, String role, long now);

  @Query(
      """
      INSERT INTO memberships AS seat
        (membership_id, user_id, account_id, role, status, joined_at, confirmed_at)
      VALUES ('', :userId, :accountId, '', 'REMOVED', 0, 0)
      ON CONFLICT (user_id, account_id) DO UPDATE SET confirmed_at = seat.confirmed_at
      """)
  int lockSeat(String userId, String accountId);

  @Query("SELECT * FROM memberships WHERE user_id = :userId AND account_id = :accountId")
  Optional<MembershipRow> findSeat(String userId, String accountId);

  @Query(
      """
      UPDATE memberships SET
        owner_lapses = owner_lapses + :owner,
        member_lapses = member_lapses + :member,
        merch_lapses = merch_lapses + :merch
      WHERE user_id = :userId AND account_id = :accountId
      """)
  int addLapses(String userId, String accountId, int owner, int member, int merch);

  @Query(
      "UPDATE memberships SET awaits_group_until = :until WHERE user_id = :userId AND account_id = :accountId")
  int awaitGroup(String userId, String accountId, long until);

  @Query(
      """
      UPDATE memberships SET awaits_group_until = 0, confirmed_at = :now
      WHERE user_id = :userId AND account_id = :accountId AND membership_id = :membershipId AND status <> 'REMOVED'
      """)
  int confirmGroup(String userId, String accountId, String membershipId, long now);
}
