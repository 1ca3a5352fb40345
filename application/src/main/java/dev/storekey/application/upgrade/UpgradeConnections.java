package dev.storekey.application.upgrade;

import dev.storekey.application.federation.EarlierConnections;
import dev.storekey.application.federation.PeopleByAddress;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditTarget;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, for one account, what 0.2.0 did not record of its connections and their people. */
final class UpgradeConnections {
  private static final int BATCH = 200;

  private record Connected(ConnectionId id, String issuer) {}

  private final Store store;
  private final AccountId account;
  private final Instant began;
  private final Memberships memberships;
  private final EarlierConnections earlier;
  private final PeopleByAddress addresses;
  private final Set<ConnectionId> ended = new HashSet<>();

  /** The last removal of each person of the present connection. */
  private final Map<UserId, AuditEntry> removals = new HashMap<>();

  private @Nullable Connected present;

  /** What changes after {@code began} is this release's work, and is left alone. */
  UpgradeConnections(Store store, Account account, Instant began) {
    this.store = store;
    this.account = account.id();
    this.began = began;
    this.memberships = new Memberships(store.membershipStates(), () -> began);
    this.earlier = new EarlierConnections(store.lookups(), memberships);
    this.addresses = new PeopleByAddress(store.lookups(), memberships, store.scimUsers());
  }

  /** Takes the trail's entries, oldest first. */
  void read(Action action, AuditEntry entry) {
    switch (action) {
      case SSO_CONNECTED, SSO_CHANGED -> connectedIn(action, entry).ifPresent(this::changeTo);
      case SSO_DISCONNECTED -> changeTo(null);
      case MEMBER_REMOVED ->
          ActorId.tryParse(entry.target()).ifPresent(id -> noteRemoval(new UserId(id.id()), entry));
      default -> {}
    }
  }

  void finish(Consumer<String> notices) {
    store
        .ssoConnections()
        .of(account)
        .ifPresent(
            connection -> {
              claimDomains(connection, notices);
              Stream.iterate(0L, skip -> skip + BATCH)
                  .map(skip -> store.scimUsers().slice(connection, skip, BATCH).users())
                  .takeWhile(users -> !users.isEmpty())
                  .forEach(users -> users.forEach(this::upgrade));
              Page.<Membership>stream(page -> memberships.inAccount(account, page))
                  .filter(member -> connection.id().has(member.user()))
                  .forEach(member -> addresses.note(account, member.user(), member.email()));
            });
  }

  /** Empty for an entry that has been damaged. */
  private static Optional<Connected> connectedIn(Action action, AuditEntry entry) {
    return AuditTarget.parse(action, entry.target())
        .filter(target -> Entropy.isId(target.id()))
        .map(
            target ->
                new Connected(new ConnectionId(target.id()), target.part("issuer").orElseThrow()));
  }

  private void changeTo(@Nullable Connected next) {
    if (present != null && !present.equals(next)) {
      earlier.remember(account, present.issuer(), present.id());
      ended.add(present.id());
    }
    present = next;
  }

  /** 0.2.0 removed a connection's members after the connection had gone. */
  private void noteRemoval(UserId person, AuditEntry entry) {
    ConnectionId connection = ConnectionId.of(person).orElse(null);
    if (ended.contains(connection)) {
      memberships.apply(account, person, MembershipState::asDisconnected);
    } else if (connection != null) {
      removals.put(person, entry);
    }
  }

  private void upgrade(ScimUser user) {
    AuditEntry removal = removals.get(user.user());
    MembershipState state =
        memberships
            .apply(
                account,
                user.user(),
                known -> wasDeactivated(known, removal) ? known.withDeactivated(true) : known)
            .after();
    ScimUser.Profile profile = user.profile();
    Email address =
        Optional.ofNullable(profile.email())
            .or(() -> Optional.ofNullable(state.member()).map(Membership::email))
            .or(
                () ->
                    Optional.ofNullable(removal)
                        .map(entry -> entry.names().target())
                        .flatMap(Email::tryParse))
            .or(() -> Email.tryParse(profile.userName()))
            .orElse(null);
    addresses.note(account, user.user(), address);
    if (address != null && profile.email() == null) {
      store
          .scimUsers()
          .replace(
              user,
              user.changed(
                  new ScimUser.Profile(
                      profile.externalId(), profile.userName(), profile.details(), address),
                  user.modifiedAt()));
    }
  }

  /**
   * Somebody whom an owner removed counts as still active at the provider, which is the narrower
   * guess.
   */
  private boolean wasDeactivated(MembershipState state, @Nullable AuditEntry removal) {
    return state.member() == null
        && state.times().removedAt().isBefore(began)
        && (removal == null || removal.source().equals(Source.SCIM.code()));
  }

  /**
   * A domain with letters beyond ASCII was claimed as it was typed, and is now looked for in
   * punycode.
   */
  private void claimDomains(SsoConnection connection, Consumer<String> notices) {
    if (connection.terms().domainNames().stream().anyMatch(domain -> domain.contains("xn--"))
        && store.ssoConnections().replace(connection, connection, /* needsOwner= */ false)
            == SsoConnections.Outcome.DOMAIN_TAKEN) {
      notices.accept(
          "The connection of "
              + account.value()
              + " has a domain that another account's has in another spelling. Take it out of one of them.");
    }
  }
}
