package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One person's state in one account. A removed person's row stays, with the status {@code REMOVED}.
 */
@MappedEntity("memberships")
public record MembershipRow(
    String userId,
    String accountId,
    @Id String membershipId,
    @Nullable String email,
    String role,
    String status,
    long joinedAt,
    long confirmedAt,
    long awaitsGroupUntil,
    long ownerLapses,
    long memberLapses,
    long merchLapses,
    long lastConfirmedAt,
    long changedAt,
    long removedAt,
    long reportedAt,
    long groupMissing,
    long groupRequestedAt,
    long groupAddedAt,
    String shops,
    String reportedRole,
    long deactivated,
    @Nullable Long expiresAt,
    @Nullable String invitedBy,
    @Nullable Long lastLoginAt,
    @Nullable Long expiredAt,
    @Nullable String expiredEmail,
    @Nullable Long expiryRecorded,
    @Nullable String emailKey,
    @Nullable Long nextExpiry) {
  private static final Layout LAYOUT =
      Layout.SAME
          .renaming("sub", "user_id")
          .renaming("confirmed_at", "last_confirmed_at")
          .renaming("updated_at", "confirmed_at")
          .filling("membership_id", "")
          .filling("role", "")
          .filling("status", "REMOVED")
          .filling("shops", "*")
          .filling("joined_at", Instant.EPOCH)
          .filling("confirmed_at", Instant.EPOCH)
          .filling("awaits_group_until", Instant.EPOCH)
          .filling("reported_role", "");

  public static final RowMapping<Stored.Member, MembershipRow> MAPPING =
      new RowMapping<>(MembershipMappings.MEMBER.storedAs(LAYOUT), MembershipRow.class);

  static final PointRead<MembershipState> BY_KEY =
      MAPPING.where("user_id = ? AND account_id = ?").map(Stored.Member::state);

  /** An access check reads only the columns of the member. */
  public static final PointRead<Membership> MEMBER_BY_KEY =
      new PointRead<>(
          MembershipMappings.MEMBERSHIP.storedAs(LAYOUT)::read,
          Columns.words(
              "user_id account_id membership_id email role status joined_at last_confirmed_at shops "
                  + "expires_at invited_by last_login_at"),
          "memberships",
          "user_id = ? AND account_id = ? AND status != 'REMOVED'");

  /** The row of a state, with the columns that only serve to find it. */
  static MembershipRow of(Stored.Member stored) {
    Map<String, Object> keys = new HashMap<>();
    Optional.ofNullable(MembershipStates.emailKeyOf(stored.state().member()))
        .ifPresent(key -> keys.put("email_key", key));
    stored.state().nextExpiry().ifPresent(at -> keys.put("next_expiry", at));
    return MAPPING.toRow(stored, keys);
  }
}
