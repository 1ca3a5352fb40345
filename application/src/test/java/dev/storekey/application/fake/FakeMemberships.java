package dev.storekey.application.fake;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class FakeMemberships implements Memberships {
  private record Place(AccountId account, UserId user) {}

  private final Map<Place, Membership> memberships = new HashMap<>();
  private final Map<UserId, Answer> answers = new HashMap<>();
  private final Map<Place, Instant> changedAt = new HashMap<>();
  private final Map<Place, Instant> awaitsGroupUntil = new HashMap<>();
  private final Map<Place, Map<Role, Long>> lapses = new HashMap<>();

  @Override
  public synchronized Membership put(Membership membership) {
    awaitsGroupUntil.remove(new Place(membership.account(), membership.user()));
    return write(membership);
  }

  private Membership write(Membership membership) {
    Place place = new Place(membership.account(), membership.user());
    changedAt.put(place, membership.confirmedAt());
    Seat.lapsingWith(membership.role(), membership.status())
        .forEach(
            role ->
                lapses
                    .computeIfAbsent(place, any -> new EnumMap<>(Role.class))
                    .merge(role, 1L, Long::sum));
    return memberships.merge(place, membership, (existing, change) -> change.continuing(existing));
  }

  @Override
  public synchronized boolean remove(AccountId account, UserId user, Instant now) {
    changedAt.put(new Place(account, user), now);
    awaitsGroupUntil.remove(new Place(account, user));
    return memberships.remove(new Place(account, user)) != null;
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
        && awaitsGroupUntil.getOrDefault(new Place(account, user), Instant.MIN).isBefore(asOf)
        && find(account, user).isPresent()
        && remove(account, user, asOf);
  }

  @Override
  public synchronized Optional<Membership> find(AccountId account, UserId user) {
    return Optional.ofNullable(memberships.get(new Place(account, user)));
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
  public synchronized boolean join(Membership membership, Instant invitedAt, Instant until) {
    AccountId account = membership.account();
    if (find(account, membership.user()).isPresent()
        || !isNews(account, membership.user(), invitedAt)) {
      return false;
    }
    write(membership);
    awaitsGroupUntil.put(new Place(account, membership.user()), until);
    return true;
  }

  @Override
  public synchronized boolean confirmGroup(AccountId account, Holder holder, Instant now) {
    return heldBy(account, holder)
        .map(
            held ->
                put(
                    new Membership(
                        held.id(),
                        account,
                        held.user(),
                        held.email(),
                        held.role(),
                        held.status(),
                        held.joinedAt(),
                        now)))
        .isPresent();
  }

  @Override
  public synchronized Seat seatOf(AccountId account, UserId user) {
    Place place = new Place(account, user);
    Membership member = memberships.get(place);
    return new Seat(
        member,
        member == null ? changedAt.get(place) : null,
        awaitsGroupUntil.containsKey(place),
        lapses.getOrDefault(place, Map.of()));
  }

  @Override
  public synchronized Change changeKeepingAnOwner(
      AccountId account, UserId user, Role role, Instant now) {
    Membership member = memberships.get(new Place(account, user));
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
      write(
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
    return changedAt.getOrDefault(new Place(account, user), Instant.MIN).isBefore(asOf);
  }
}
