package dev.storekey.adapters.sql;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

final class SqlMemberships implements Memberships {
  /** A direct change is made however recent the last one was. */
  private static final long ALWAYS = Long.MAX_VALUE;

  private final Sql sql;
  private final MembershipRows rows;

  private final AnswerRows answers;

  SqlMemberships(Sql sql, MembershipRows rows, AnswerRows answers) {
    this.answers = answers;
    this.sql = sql;
    this.rows = rows;
  }

  @Override
  public Membership put(Membership member) {
    return sql.write(
        () -> {
          upsert(member, ALWAYS);
          return find(member.account(), member.user()).orElseThrow();
        });
  }

  @Override
  public boolean remove(AccountId account, UserId user, Instant now) {
    return sql.changesARow(
        () -> {
          // First, so that there is a row, and it is locked against a mirror that would add one.
          rows.touch(user.value(), account.value(), now.toEpochMilli());
          return rows.removeIfOlder(user.value(), account.value(), now.toEpochMilli(), ALWAYS);
        });
  }

  @Override
  public boolean mirror(Membership member) {
    return sql.changesARow(() -> upsert(member, member.confirmedAt().toEpochMilli()));
  }

  @Override
  public boolean mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    return sql.changesARow(
        () ->
            rows.removeIfOlder(
                user.value(), account.value(), asOf.toEpochMilli(), asOf.toEpochMilli()));
  }

  @Override
  public Optional<Membership> find(AccountId account, UserId user) {
    return sql.read(MembershipRow.LIVE, user.value(), account.value()).map(MembershipRow::toDomain);
  }

  @Override
  public List<Membership> of(UserId user) {
    return sql.read(() -> rows.findAllLive(user.value())).stream()
        .map(MembershipRow::toDomain)
        .toList();
  }

  @Override
  public List<Membership> in(Permit permit) {
    return sql.read(() -> rows.findAllLiveIn(permit.tenant().accountId().value())).stream()
        .map(MembershipRow::toDomain)
        .toList();
  }

  @Override
  public Answer keepNewest(UserId user, Answer answer) {
    AnswerRow row = AnswerRow.of(user, answer);
    return sql.write(
        () -> {
          answers.upsertIfNewer(row.userId(), row.asOf(), row.accounts());
          return answers.getByUserId(row.userId()).toDomain();
        });
  }

  @Override
  public Seat seatOf(AccountId account, UserId user) {
    return sql.read(() -> rows.findSeat(user.value(), account.value()))
        .map(MembershipRow::toSeat)
        .orElse(Seat.EMPTY);
  }

  @Override
  public boolean confirmGroup(AccountId account, Holder holder, Instant now) {
    return sql.changesARow(
        () ->
            rows.confirmGroup(
                holder.user().value(),
                account.value(),
                holder.membership().value(),
                now.toEpochMilli()));
  }

  @Override
  public boolean join(Membership member, Instant invitedAt, Instant awaitsGroupUntil) {
    return sql.write(
        () -> {
          rows.lockSeat(member.user().value(), member.account().value());
          return find(member.account(), member.user()).isEmpty()
              && upsert(member, invitedAt.toEpochMilli()) > 0
              && rows.awaitGroup(
                      member.user().value(),
                      member.account().value(),
                      awaitsGroupUntil.toEpochMilli())
                  > 0;
        });
  }

  @Override
  public Change changeKeepingAnOwner(
      AccountId account, UserId user, @Nullable Role role, Instant now) {
    return sql.write(
        () -> {
          rows.lockAccount(account.value());
          List<String> owners =
              rows.findSomeOwners(account.value()).stream().map(MembershipRow::userId).toList();
          if (role != Role.OWNER && owners.equals(List.of(user.value()))) {
            return Change.LAST_OWNER;
          }
          int changed =
              role == null
                  ? rows.removeIfOlder(user.value(), account.value(), now.toEpochMilli(), ALWAYS)
                  : rows.setRole(user.value(), account.value(), role.name(), now.toEpochMilli());
          if (changed > 0 && role != null) {
            addLapses(account, user, Seat.lapsingWith(role, MembershipStatus.ACTIVE));
          }
          return changed > 0 ? Change.MADE : Change.NO_SUCH_MEMBER;
        });
  }

  private int upsert(Membership member, long olderThan) {
    Email email = member.email();
    int changed =
        rows.upsertIfOlder(
            member.id().value(),
            member.user().value(),
            member.account().value(),
            email == null ? null : email.value(),
            member.role().name(),
            member.status().name(),
            member.joinedAt().toEpochMilli(),
            member.confirmedAt().toEpochMilli(),
            olderThan);
    if (changed > 0) {
      addLapses(member.account(), member.user(), Seat.lapsingWith(member.role(), member.status()));
    }
    return changed;
  }

  /** In the transaction that changed the row, and so under its lock. */
  private void addLapses(AccountId account, UserId user, List<Role> roles) {
    if (!roles.isEmpty()) {
      ToIntFunction<Role> rise = role -> roles.contains(role) ? 1 : 0;
      rows.addLapses(
          user.value(),
          account.value(),
          rise.applyAsInt(Role.OWNER),
          rise.applyAsInt(Role.MEMBER),
          rise.applyAsInt(Role.MERCH));
    }
  }
}
