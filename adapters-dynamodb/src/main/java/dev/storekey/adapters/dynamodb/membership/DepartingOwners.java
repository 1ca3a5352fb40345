package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Keeps an account from losing its last owner, with one conditional write on one item. Before an
 * owner loses the role they are put on a list of departing owners, which is allowed only while some
 * other owner is not on it. A process that stops after that has changed no role, and a repeat
 * finishes the change.
 */
public record DepartingOwners(Table table, MembershipStates states) {
  /** Puts the owner on the list; false if no other owner would remain. */
  boolean enrol(AccountId account, UserId owner, MembershipState state) {
    return whileAnOwnerStays(account, List.of(entryOf(owner, state)));
  }

  /**
   * Whether an owner whom the account admits is not departing, for a caller who has just narrowed
   * its sign-on rule. Any later enrolment goes by the new rule.
   */
  public boolean confirmOwner(AccountId account) {
    return whileAnOwnerStays(account, List.of());
  }

  /**
   * The account is read after the list, so that a write of the list fails those who saw an older
   * rule.
   */
  private boolean whileAnOwnerStays(AccountId account, List<String> leaving) {
    Key key = Key.departingOwnersOf(account);
    while (true) {
      Optional<Item> list = table.get(key);
      long revision = list.map(item -> item.number("revision")).orElse(0L);
      List<String> departing = list.map(item -> item.texts("departing")).orElse(List.of());
      Optional<Account> rule = table.get(Key.of(account)).map(DynamoAccounts.MAPPING::read);
      Predicate<UserId> counts =
          user ->
              rule.filter(found -> found.admits(user)).isPresent()
                  && leaving.stream().map(DepartingOwners::userIn).noneMatch(user::equals);
      if (!anyStays(account, counts, departing)) {
        return false;
      }
      Stream<String> stillDeparting =
          departing.stream()
              .filter(entry -> entryIfOwner(account, userIn(entry)).equals(Optional.of(entry)));
      List<String> next = Stream.concat(stillDeparting, leaving.stream()).distinct().toList();
      if (table.write(
          new Write("enrol", key)
              .when("attribute_not_exists(#PK) OR #revision = ?", revision)
              .set("revision", revision + 1)
              .set("departing", next))) {
        return true;
      }
    }
  }

  /**
   * Whether an owner who counts is not departing. Each is read again, since the list of members may
   * be from before the list of departing owners.
   */
  public boolean anyStays(AccountId account, Predicate<UserId> counts, List<String> departing) {
    Stream<UserId> owners =
        Page.<Membership>stream(page -> states.in(account, page))
            .filter(Membership::isActiveOwner)
            .map(Membership::user);
    return owners
        .filter(counts)
        .flatMap(user -> entryIfOwner(account, user).stream())
        .anyMatch(entry -> !departing.contains(entry));
  }

  private Optional<String> entryIfOwner(AccountId account, UserId user) {
    return Optional.of(states.get(account, user))
        .filter(MembershipState::isActiveOwner)
        .map(state -> entryOf(user, state));
  }

  /**
   * An entry includes the time of the membership's last write, so any later change makes it void.
   */
  private static String entryOf(UserId owner, MembershipState state) {
    return state.updatedAt().toEpochMilli() + " " + owner.value();
  }

  private static UserId userIn(String entry) {
    return new UserId(entry.substring(entry.indexOf(' ') + 1));
  }
}
