package dev.storekey.adapters.dynamodb;

import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps an account from losing its last owner, with one conditional write on one item. An owner
 * must join the list of those who are departing before they lose the role, and can do so only while
 * some other owner is not on it. Stopping after that takes nothing away, and a repeat goes on.
 */
record DepartingOwners(Table table, DynamoMemberships memberships) {

  /** False if they are the last. An index that lags can only make it say so too soon. */
  boolean enrol(Membership owner) {
    Key key = Key.departingOwnersOf(owner.account());
    while (true) {
      Optional<Item> list = table.get(key);
      long revision = list.map(item -> item.number("revision")).orElse(0L);
      List<String> departing = list.map(item -> item.texts("departing")).orElse(List.of());
      Set<String> owners =
          Stream.concat(
                  memberships
                      .listedIn(owner.account())
                      .filter(Membership::isActiveOwner)
                      .map(Membership::user),
                  departing.stream().map(DepartingOwners::userIn))
              .distinct()
              .flatMap(user -> memberships.find(owner.account(), user).stream())
              .filter(Membership::isActiveOwner)
              .map(DepartingOwners::entryOf)
              .collect(toSet());
      if (owners.stream()
          .allMatch(entry -> departing.contains(entry) || userIn(entry).equals(owner.user()))) {
        return false;
      }
      List<String> next =
          Stream.concat(departing.stream().filter(owners::contains), Stream.of(entryOf(owner)))
              .distinct()
              .toList();
      if (table.write(
          new Write("enrol", key)
              .when("attribute_not_exists(#PK) OR #revision = ?", revision)
              .set("revision", revision + 1)
              .set("departing", next))) {
        return true;
      }
    }
  }

  /** With the time of its last change, so that an owner who is made one again is off the list. */
  private static String entryOf(Membership owner) {
    return owner.confirmedAt().toEpochMilli() + " " + owner.user().value();
  }

  private static UserId userIn(String entry) {
    return new UserId(entry.substring(entry.indexOf(' ') + 1));
  }
}
