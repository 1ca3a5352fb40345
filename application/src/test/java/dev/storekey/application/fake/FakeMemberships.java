package dev.storekey.application.fake;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class FakeMemberships implements Memberships {
  private record Seat(AccountId account, UserId user) {}

  private final Map<Seat, Membership> memberships = new HashMap<>();
  private final Map<UserId, Answer> answers = new HashMap<>();
  private final Map<Seat, Instant> changedAt = new HashMap<>();

  @Override
  public synchronized Membership put(Membership membership) {
    Seat seat = new Seat(membership.account(), membership.user());
    changedAt.put(seat, membership.confirmedAt());
    return memberships.merge(seat, membership, (existing, change) -> change.continuing(existing));
  }

  @Override
  public synchronized boolean remove(AccountId account, UserId user, Instant now) {
    changedAt.put(new Seat(account, user), now);
    return memberships.remove(new Seat(account, user)) != null;
  }

  @Override
  public synchronized boolean mirror(Membership membership) {
    boolean news = isNews(membership.account(), membership.user(), membership.confirmedAt());
    if (news) {
      put(membership);
    }
    return news;
  }

  @Override
  public synchronized boolean mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    return isNews(account, user, asOf)
        && find(account, user).isPresent()
        && remove(account, user, asOf);
  }

  @Override
  public synchronized Optional<Membership> find(AccountId account, UserId user) {
    return Optional.ofNullable(memberships.get(new Seat(account, user)));
  }

  @Override
  public synchronized List<Membership> of(UserId user) {
    return memberships.values().stream().filter(each -> each.user().equals(user)).toList();
  }

  @Override
  public synchronized List<Membership> in(Permit permit) {
    return memberships.values().stream()
        .filter(each -> each.account().equals(permit.tenant().accountId()))
        .toList();
  }

  @Override
  public synchronized Answer keepNewest(UserId user, Answer answer) {
    return answers.merge(
        user, answer, (kept, offered) -> offered.asOf().isAfter(kept.asOf()) ? offered : kept);
  }

  @Override
  public synchronized boolean join(Membership membership) {
    return find(membership.account(), membership.user()).isEmpty() && mirror(membership);
  }

  @Override
  public synchronized Change changeKeepingAnOwner(
      AccountId account, UserId user, Role role, Instant now) {
    Membership member = memberships.get(new Seat(account, user));
    if (member == null) {
      return Change.NO_SUCH_MEMBER;
    }
    long owners =
        memberships.values().stream()
            .filter(each -> each.account().equals(account) && each.isActiveOwner())
            .count();
    if (member.isActiveOwner() && role != Role.OWNER && owners == 1) {
      return Change.LAST_OWNER;
    }
    if (role == null) {
      remove(account, user, now);
    } else {
      put(
          new Membership(
              member.id(),
              account,
              user,
              member.email(),
              role,
              member.status(),
              member.joinedAt(),
              now));
    }
    return Change.MADE;
  }

  private boolean isNews(AccountId account, UserId user, Instant asOf) {
    return changedAt.getOrDefault(new Seat(account, user), Instant.MIN).isBefore(asOf);
  }
}
