package dev.storekey.adapters.sql;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@MappedEntity("memberships")
record MembershipRow(
    @Id String membershipId,
    String userId,
    String accountId,
    @Nullable String email,
    String role,
    String status,
    long joinedAt,
    long confirmedAt,
    long awaitsGroupUntil,
    long ownerLapses,
    long memberLapses,
    long merchLapses) {

  static final PointRead<MembershipRow> LIVE =
      new PointRead<>(
          "membership_id, user_id, account_id, email, role, status, joined_at, confirmed_at, awaits_group_until, owner_lapses, member_lapses, merch_lapses",
          "memberships WHERE user_id = ? AND account_id = ? AND status <> 'REMOVED'",
          in ->
              new MembershipRow(
                  in.text(),
                  in.text(),
                  in.text(),
                  in.optionalText(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number()));

  Seat toSeat() {
    Map<Role, Long> lapses =
        Map.of(Role.OWNER, ownerLapses, Role.MEMBER, memberLapses, Role.MERCH, merchLapses);
    return status.equals("REMOVED")
        ? new Seat(null, Instant.ofEpochMilli(confirmedAt), false, lapses)
        : new Seat(toDomain(), null, awaitsGroupUntil != 0, lapses);
  }

  Membership toDomain() {
    return new Membership(
        new MembershipId(membershipId),
        new AccountId(accountId),
        new UserId(userId),
        email == null ? null : new Email(email),
        Role.recognise(role),
        MembershipStatus.parse(status),
        Instant.ofEpochMilli(joinedAt),
        Instant.ofEpochMilli(confirmedAt));
  }
}
