package dev.storekey.adapters.sql.membership;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The columns of a {@link MembershipRow} that make a member, which are all that a check reads. */
public record MemberColumns(
    String id,
    @Nullable String email,
    String role,
    String status,
    long joinedAt,
    long confirmedAt,
    String shops) {
  public static final PointRead<MemberColumns> BY_KEY =
      new PointRead<>(
          "membership_id, email, role, status, joined_at,"
              + " CASE WHEN written_with = membership_id || ' ' || confirmed_at THEN last_confirmed_at ELSE confirmed_at END,"
              + " CASE WHEN shops_of = membership_id THEN shops ELSE '*' END",
          "memberships WHERE user_id = ? AND account_id = ? AND status != 'REMOVED'",
          in ->
              new MemberColumns(
                  in.text(),
                  in.optionalText(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number(),
                  in.text()));

  public Membership toDomain(AccountId account, UserId user) {
    return new Membership(
        new MembershipId(id),
        account,
        user,
        email == null ? null : new Email(email),
        StoredText.roleIn(role),
        MembershipStatus.parse(status),
        Instant.ofEpochMilli(joinedAt),
        Instant.ofEpochMilli(confirmedAt),
        Columns.shops(shops));
  }
}
