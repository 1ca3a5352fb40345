package dev.storekey.application.federation;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a connection's people by their email address. If SCIM's {@code externalId} is not a login's
 * subject, one person has two ids, and only the address shows that.
 */
public final class PeopleByAddress {
  private final Lookups lookups;
  private final Memberships memberships;
  private final ScimUsers scimUsers;

  public PeopleByAddress(Lookups lookups, Memberships memberships, ScimUsers scimUsers) {
    this.lookups = lookups;
    this.memberships = memberships;
    this.scimUsers = scimUsers;
  }

  /** A repeat writes nothing. */
  public void note(AccountId account, UserId person, @Nullable Email address) {
    if (address != null
        && !lookups.find(account, keyOf(person, address)).contains(person.value())) {
      lookups.add(entryOf(account, person, address));
    }
  }

  public void forget(AccountId account, UserId person, Email address) {
    lookups.remove(entryOf(account, person, address));
  }

  /**
   * Whether SCIM has sent this address for somebody else, or has deleted somebody else who had it.
   */
  public boolean isAnotherScimUsers(AccountId account, UserId person, Email address) {
    return othersWith(account, person, address)
        .anyMatch(
            other ->
                scimUsers
                    .find(account, other)
                    .map(user -> isSame(user.profile().email(), address))
                    .orElseGet(() -> memberships.stateOf(account, other).deactivated()));
  }

  /** The other members who have this address, and whom SCIM does not know. */
  public List<UserId> membersOutsideScim(
      AccountId account, UserId person, @Nullable Email address) {
    return address == null
        ? List.of()
        : othersWith(account, person, address)
            .filter(
                other ->
                    isSame(memberships.addressOf(account, other), address)
                        && scimUsers.find(account, other).isEmpty())
            .toList();
  }

  private Stream<UserId> othersWith(AccountId account, UserId person, Email address) {
    return lookups.find(account, keyOf(person, address)).stream()
        .map(UserId::new)
        .filter(other -> !other.equals(person));
  }

  private static boolean isSame(@Nullable Email known, Email address) {
    return known != null && known.isSameAs(address);
  }

  private static Lookups.Entry entryOf(AccountId account, UserId person, Email address) {
    return new Lookups.Entry(account, keyOf(person, address), person.value());
  }

  private static String keyOf(UserId person, Email address) {
    return Sha256.hex(
        "address " + ConnectionId.of(person).orElseThrow().value() + " " + address.folded(), 16);
  }
}
