package dev.storekey.application.federation;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Carries people's removals, roles and limits over from the connections that an account has had to
 * the same issuer. Each connection gives its people new ids, which would otherwise make newcomers
 * of them all.
 */
public final class EarlierConnections {
  private final Lookups lookups;
  private final Memberships memberships;

  public EarlierConnections(Lookups lookups, Memberships memberships) {
    this.lookups = lookups;
    this.memberships = memberships;
  }

  /** Call this before a connection ends. A repeat changes nothing. */
  public void remember(AccountId account, String issuer, ConnectionId connection) {
    List<ConnectionId> known = to(account, issuer);
    if (!known.contains(connection)) {
      lookups.add(
          new Lookups.Entry(
              account,
              keyOf(issuer),
              String.format(Locale.ROOT, "%04d %s", known.size(), connection.value())));
    }
  }

  /** Refuses a new connection that could not be remembered in its turn. */
  public void requireRoomFor(AccountId account, String issuer) {
    if (to(account, issuer).size() >= Lookups.MAX_ENTRIES) {
      throw Refusal.invalid(
          "issuer",
          "has been connected to this workspace "
              + Lookups.MAX_ENTRIES
              + " times, which is the most that it can remember");
    }
  }

  /** Call this before deciding anything about a person of the connection. Returns their state. */
  public MembershipState carryOver(SsoConnection connection, UserId person) {
    AccountId account = connection.account();
    MembershipState state = memberships.stateOf(account, person);
    if (!state.equals(MembershipState.NONE)) {
      return state;
    }
    List<ConnectionId> earlier = to(account, connection.client().issuer());
    for (int newest = earlier.size() - 1; newest >= 0; newest--) {
      MembershipState known =
          memberships.stateOf(account, earlier.get(newest).samePersonAs(person));
      if (!known.equals(MembershipState.NONE)) {
        return memberships.apply(account, person, present -> present.inherit(known)).after();
      }
    }
    return state;
  }

  /** The person's id under this connection, and under each earlier one to its issuer. */
  public Stream<UserId> idsOf(SsoConnection connection, UserId person) {
    return Stream.concat(
        Stream.of(person),
        to(connection.account(), connection.client().issuer()).stream()
            .map(earlier -> earlier.samePersonAs(person)));
  }

  /** The oldest first. */
  private List<ConnectionId> to(AccountId account, String issuer) {
    return lookups.find(account, keyOf(issuer)).stream()
        .map(entry -> new ConnectionId(entry.substring(entry.indexOf(' ') + 1)))
        .toList();
  }

  private static String keyOf(String issuer) {
    return Sha256.hex("connections " + issuer, 16);
  }
}
