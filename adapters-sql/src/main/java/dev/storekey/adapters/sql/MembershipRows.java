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

  Optional<MembershipRow> findByUserIdAndAccountId(String userId, String accountId);

  List<MembershipRow> findByUserId(String userId);

  int deleteByUserIdAndAccountId(String userId, String accountId);

  @Query(
      """
      INSERT INTO memberships
        (membership_id, user_id, account_id, email, role, status, joined_at, confirmed_at)
      VALUES (:membershipId, :userId, :accountId, :email, :role, :status, :joinedAt, :confirmedAt)
      ON CONFLICT (user_id, account_id) DO UPDATE SET
        email = COALESCE(excluded.email, memberships.email),
        role = excluded.role,
        status = excluded.status,
        confirmed_at = excluded.confirmed_at
      """)
  int upsert(
      String membershipId,
      String userId,
      String accountId,
      @Nullable String email,
      String role,
      String status,
      long joinedAt,
      long confirmedAt);
}
