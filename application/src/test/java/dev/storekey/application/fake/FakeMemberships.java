package dev.storekey.application.fake;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.account.Membership;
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

  @Override
  public synchronized Membership put(Membership membership) {
    Seat seat = new Seat(membership.account(), membership.user());
    return memberships.merge(seat, membership, (existing, change) -> change.continuing(existing));
  }

  @Override
  public synchronized boolean remove(AccountId account, UserId user, Instant now) {
    return memberships.remove(new Seat(account, user)) != null;
  }

  @Override
  public synchronized Optional<Membership> find(AccountId account, UserId user) {
    return Optional.ofNullable(memberships.get(new Seat(account, user)));
  }

  @Override
  public synchronized List<Membership> of(UserId user) {
    return memberships.values().stream().filter(each -> each.user().equals(user)).toList();
  }
}
