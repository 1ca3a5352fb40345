package dev.storekey.adapters.sql.membership;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One person's state in one account. A removed person's row stays, with the status {@code REMOVED},
 * and its role and shops are then {@link MembershipState#former()}. The migration that adds {@code
 * written_with} explains it.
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
    String writtenWith,
    long lastConfirmedAt,
    long changedAt,
    long removedAt,
    long reportedAt,
    long groupMissing,
    long groupRequestedAt,
    long groupAddedAt,
    String shops,
    String shopsOf,
    String reportedRole,
    long deactivated) {
  private static final String REMOVED = "REMOVED";

  static final PointRead<MembershipRow> BY_KEY =
      new PointRead<>(
          "user_id, account_id, membership_id, email, role, status, joined_at, confirmed_at, awaits_group_until, owner_lapses, member_lapses, merch_lapses,"
              + " written_with, last_confirmed_at, changed_at, removed_at, reported_at, group_missing, group_requested_at, group_added_at, shops, shops_of, reported_role, deactivated",
          "memberships WHERE user_id = ? AND account_id = ?",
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
                  in.number(),
                  in.text(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.number(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.number()));

  static MembershipRow of(AccountId account, UserId user, MembershipState state) {
    Optional<Membership> member = Optional.ofNullable(state.member());
    String id = member.map(each -> each.id().value()).orElse("");
    long updatedAt = state.updatedAt().toEpochMilli();
    Optional<Assignment> former = Optional.ofNullable(state.former());
    return new MembershipRow(
        user.value(),
        account.value(),
        id,
        member.map(Membership::email).map(Email::value).orElse(null),
        member
            .map(Membership::role)
            .or(() -> former.map(Assignment::role))
            .map(StoredText::of)
            .orElse(""),
        member.map(each -> each.status().name()).orElse(REMOVED),
        member.map(each -> each.joinedAt().toEpochMilli()).orElse(0L),
        updatedAt,
        requireNonNullElse(Columns.millis(state.awaitsGroupUntil()), 0L),
        state.history().lapsesOf(Role.OWNER),
        state.history().lapsesOf(Role.MEMBER),
        state.history().lapsesOf(Role.MERCH),
        id + " " + updatedAt,
        member.map(each -> each.confirmedAt().toEpochMilli()).orElse(0L),
        state.times().changedAt().toEpochMilli(),
        state.times().removedAt().toEpochMilli(),
        state.times().reportedAt().toEpochMilli(),
        state.group().missing() ? 1 : 0,
        state.group().requestedAt().toEpochMilli(),
        state.group().addedAt().toEpochMilli(),
        Columns.joined(
            member
                .map(Membership::limit)
                .or(() -> former.map(Assignment::shops))
                .orElse(ShopSet.ALL)),
        id,
        Optional.ofNullable(state.reportedRole()).map(Role::name).orElse(""),
        state.deactivated() ? 1 : 0);
  }

  public MembershipState toState() {
    Map<Role, Long> lapses =
        Map.of(Role.OWNER, ownerLapses, Role.MEMBER, memberLapses, Role.MERCH, merchLapses);
    Instant updatedAt = Instant.ofEpochMilli(confirmedAt);
    Instant awaitsUntil = awaitsGroupUntil == 0 ? null : Instant.ofEpochMilli(awaitsGroupUntil);
    if (!writtenWith.equals(membershipId + " " + confirmedAt)) {
      return MembershipState.lastWrittenAt(updatedAt, member(confirmedAt), awaitsUntil, lapses);
    }
    return new MembershipState(
        member(lastConfirmedAt),
        status.equals(REMOVED) && !role.isEmpty()
            ? new Assignment(StoredText.roleIn(role), Columns.shops(shops))
            : null,
        new MembershipTimes(
            Instant.ofEpochMilli(changedAt),
            Instant.ofEpochMilli(removedAt),
            Instant.ofEpochMilli(reportedAt)),
        new GroupState(
            groupMissing == 1,
            Instant.ofEpochMilli(groupRequestedAt),
            Instant.ofEpochMilli(groupAddedAt)),
        awaitsUntil,
        reportedRole.isEmpty() ? null : Role.recognise(reportedRole),
        lapses,
        deactivated == 1,
        updatedAt);
  }

  private @Nullable Membership member(long confirmed) {
    String limit = shopsOf.equals(membershipId) ? shops : Columns.joined(ShopSet.ALL);
    return status.equals(REMOVED)
        ? null
        : new MemberColumns(membershipId, email, role, status, joinedAt, confirmed, limit)
            .toDomain(new AccountId(accountId), new UserId(userId));
  }
}
