package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.federation.EarlierConnections;
import dev.storekey.application.federation.FederationSettings;
import dev.storekey.application.federation.PeopleByAddress;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns what an account's own identity provider says into a person of that account, and of no
 * other.
 */
public final class ConnectionLogins {
  private final SsoConnections connections;
  private final ConnectionProviders providers;
  private final KnownAccounts accounts;
  private final Memberships memberships;
  private final FederationSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final ProviderLogouts logouts;
  private final EarlierConnections earlier;
  private final PeopleByAddress addresses;
  private final CurrentPolicy policy;

  public ConnectionLogins(
      SsoConnections connections,
      ConnectionProviders providers,
      KnownAccounts accounts,
      Memberships memberships,
      FederationSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      ProviderLogouts logouts,
      EarlierConnections earlier,
      PeopleByAddress addresses,
      CurrentPolicy policy) {
    this.connections = connections;
    this.providers = providers;
    this.accounts = accounts;
    this.memberships = memberships;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.logouts = logouts;
    this.earlier = earlier;
    this.addresses = addresses;
    this.policy = policy;
  }

  /** Empty unless the account has a connection, and the ID token claims to be of it. */
  Optional<Identified> byToken(AccountId account, Secret idToken) {
    return connections
        .of(account)
        .filter(
            connection ->
                providers
                    .labelOf(idToken)
                    .filter(label -> label.names(connection.client()))
                    .isPresent())
        .map(connection -> of(connection, providers.verifyLogin(connection, idToken)));
  }

  Identified of(SsoConnection connection, ConnectionProviders.Claims claims) {
    settings.requireAvailable();
    logouts.requireNoneSince(connection.account(), claims.signIn());
    UserId user = connection.personOf(claims.subject());
    Membership member = earlier.carryOver(connection, user).member();
    if (member != null) {
      addresses.note(connection.account(), user, member.email());
    }
    String doubt = connection.doubtAbout(claims.email(), claims.hostedDomain()).orElse(null);
    return new Identified(
        new Identity(user, doubt == null ? claims.email() : null),
        claims.signIn(),
        connection,
        doubt,
        null);
  }

  Identified again(ConnectionId id, Identity person, ProviderSignIn signIn) {
    SsoConnection connection = connections.find(id).orElseThrow(SignOnAttempts::expired);
    logouts.requireNoneSince(connection.account(), signIn);
    return new Identified(person, signIn, connection, null, null);
  }

  /**
   * Gives the default role to somebody who is no member, or refuses them with the reason why not.
   */
  void admitIfNew(Identified who) {
    SsoConnection connection = who.connection();
    if (connection == null) {
      return;
    }
    AccountId account = connection.account();
    MembershipState state = memberships.stateOf(account, who.user());
    if (state.member() == null && state.deactivated()) {
      throw notAdmitted(
          "your company's identity provider has removed you from this workspace",
          "Ask whoever runs it to give you access again.");
    }
    AssignedRole offered = connection.terms().defaultRole();
    if (state.member() == null && offered != null) {
      accounts.get(account).requireOpenTo(who.user());
      requireWelcome(who, connection, state);
      if (policy.roles().isReserved(account, offered)) {
        throw notAdmitted(
            "the default role is the support role, which only an owner gives",
            "Ask an owner for an invite.");
      }
      admit(who.person(), account, narrowedBy(state.former(), offered, account));
    }
    if (state.member() != null || offered != null) {
      addresses.note(account, who.user(), memberships.addressOf(account, who.user()));
    }
  }

  private void requireWelcome(Identified who, SsoConnection connection, MembershipState state) {
    Email address = who.person().email();
    if (state.hasExpiredAt(clock.instant())) {
      throw notAdmitted(
          "your membership of this workspace has reached its end", "Ask an owner for an invite.");
    }
    if (state.history().removedAt() != null) {
      throw notAdmitted("you were removed from this workspace", "Ask an owner for an invite.");
    }
    if (address == null) {
      throw notAdmitted(
          requireNonNull(who.doubt()),
          "Put that right, or ask an owner for an invite that is not bound to an address.");
    }
    if (earlier
        .idsOf(connection, who.user())
        .anyMatch(id -> addresses.isAnotherScimUsers(connection.account(), id, address))) {
      throw notAdmitted(
          "SCIM has sent your email address for a user with another id",
          "Ask an owner to see that the provider's externalId is the subject of your sign-in.");
    }
  }

  /**
   * Nobody returns with more than they had under an earlier connection, or than a newcomer gets.
   */
  private Assignment narrowedBy(
      @Nullable Assignment former, AssignedRole offered, AccountId account) {
    return former == null
        ? new Assignment(offered, null)
        : new Assignment(
            policy.roles().narrowerOf(account, offered, former.role()),
            former.shops(),
            former.end());
  }

  private void admit(Identity person, AccountId account, Assignment assignment) {
    Instant now = clock.instant();
    Membership member =
        Membership.joining(account, person, Role.UNKNOWN, MembershipStatus.ACTIVE, entropy, now)
            .assigned(assignment);
    journal.recordIf(
        AuditEvent.by(
            account, ActorId.of(person.user()), Action.MEMBER_ADDED, member.describe(), now),
        () ->
            memberships
                .apply(account, person.user(), state -> state.joinAtLogin(member))
                .addedMember());
  }

  private static Refusal notAdmitted(String cause, String advice) {
    return Reason.NOT_A_MEMBER.because(
        "You cannot join by signing in, since " + cause + ". " + advice);
  }
}
