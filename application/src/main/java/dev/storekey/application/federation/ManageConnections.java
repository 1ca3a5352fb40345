package dev.storekey.application.federation;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.ClientAuthentication;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sets;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets the platform connect an account to its own identity provider. */
public final class ManageConnections {
  private final KnownAccounts accounts;
  private final SsoConnections connections;
  private final ConnectionProviders providers;
  private final ClientSecrets secrets;
  private final Assignments assignments;
  private final RemoveFormerPeople formerPeople;
  private final FederationSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final Memberships memberships;
  private final EarlierConnections earlier;

  /**
   * A connection as it was asked for. Whatever is null was left out.
   *
   * @param clientSecret empty to have none. If it is left out, it stays while the issuer does.
   * @param clientAuth likewise stays while the issuer does
   * @param defaultRole empty to have none
   * @param endMemberships whether a new issuer or subject claim may end the memberships of the
   *     present people
   */
  public record Order(
      String issuer,
      String clientId,
      @Nullable Secret clientSecret,
      @Nullable ClientAuthentication clientAuth,
      @Nullable String subjectClaim,
      List<String> domains,
      @Nullable String defaultRole,
      @Nullable Boolean enforce,
      boolean endMemberships) {}

  public ManageConnections(
      KnownAccounts accounts,
      SsoConnections connections,
      ConnectionProviders providers,
      ClientSecrets secrets,
      Assignments assignments,
      RemoveFormerPeople formerPeople,
      FederationSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      Memberships memberships,
      EarlierConnections earlier) {
    this.accounts = accounts;
    this.connections = connections;
    this.providers = providers;
    this.secrets = secrets;
    this.assignments = assignments;
    this.formerPeople = formerPeople;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.memberships = memberships;
    this.earlier = earlier;
  }

  public Optional<SsoConnection> find(PlatformReader reader, AccountId account) {
    return connections.of(accounts.get(account).id());
  }

  public SsoConnection get(PlatformReader reader, AccountId account) {
    Optional<SsoConnection> found = find(reader, account);
    if (found.isEmpty()) {
      settings.requireAvailable();
    }
    return found.orElseThrow(
        () -> Reason.NOT_FOUND.because("This account has no identity provider of its own."));
  }

  /** A repeat changes nothing, and finishes what an earlier call left undone. */
  public Saved<SsoConnection> put(Operator operator, AccountId id, Order order) {
    settings.requireAvailable();
    Account account = accounts.getToChange(id);
    SsoConnection.Terms terms =
        new SsoConnection.Terms(
            Sets.map(order.domains(), EmailDomain::new),
            defaultRoleIn(order, account),
            Boolean.TRUE.equals(order.enforce()));
    while (true) {
      SsoConnection before = connections.of(accounts.getToChange(id).id()).orElse(null);
      if (before != null) {
        requireNothingLostByOmission(order, before);
      }
      SsoConnection after =
          changed(before, id, clientIn(order, id, before), terms, order.endMemberships());
      boolean same = before != null && after.hasSettingsOf(before);
      if (same || store(operator, before, after)) {
        formerPeople.from(operator, id);
        return new Saved<>(after, before == null);
      }
    }
  }

  /** Lifts {@code enforce}, and ends its people's memberships. A repeat is no error. */
  public void delete(Operator operator, AccountId id) {
    Optional<SsoConnection> found = connections.of(accounts.getToChange(id).id());
    if (found.isEmpty()) {
      settings.requireAvailable();
    }
    while (found.isPresent() && !remove(operator, found.get())) {
      found = connections.of(id);
    }
    formerPeople.from(operator, id);
  }

  /** A field that is left out takes its default, which must not loosen or destroy what is there. */
  private void requireNothingLostByOmission(Order order, SsoConnection before) {
    String claim = before.client().subjectClaim();
    if (order.subjectClaim() == null && !claim.equals(OidcClient.USUAL_CLAIM)) {
      throw Refusal.invalid(
          "subject_claim",
          "is required, since it is " + claim + " now, and its default would end every membership");
    }
    if (order.enforce() == null && before.terms().enforced()) {
      throw Refusal.invalid(
          "enforce", "is required, since it is on now, and its default would let others in");
    }
    AssignedRole role = before.terms().defaultRole();
    if (order.defaultRole() == null && role != null) {
      throw Refusal.invalid(
          "default_role",
          "is required, since it is " + role.name() + " now; send null to have none");
    }
  }

  /**
   * Only a new issuer is called, so that {@code enforce} can be lifted while a provider is down.
   */
  private SsoConnection changed(
      @Nullable SsoConnection before,
      AccountId account,
      OidcClient client,
      SsoConnection.Terms terms,
      boolean endMemberships) {
    if (before == null) {
      earlier.requireRoomFor(account, client.issuer());
      return SsoConnection.create(account, client, providers.discover(client), terms, entropy);
    }
    SsoConnection after = before.changed(client, before.callback(), terms, entropy);
    if (client.hasPeopleOf(before.client())) {
      return after;
    }
    if (!endMemberships && hasMembers(before)) {
      throw Reason.CONNECTION_IN_USE.because(
          "Another issuer or subject_claim would end the membership of everybody who came through this connection. If you mean that, send end_memberships.");
    }
    earlier.requireRoomFor(account, client.issuer());
    return client.issuer().equals(before.client().issuer())
        ? after
        : before.changed(client, providers.discover(client), terms, entropy);
  }

  /** Members are in order of id, and the ids of a connection's people begin alike. */
  private boolean hasMembers(SsoConnection connection) {
    return memberships
        .inAccount(
            connection.account(),
            new PageRequest(1, Position.alphabetical(connection.id().prefix())))
        .items()
        .stream()
        .anyMatch(member -> connection.id().has(member.user()));
  }

  private OidcClient clientIn(Order order, AccountId account, @Nullable SsoConnection before) {
    Secret given = order.clientSecret();
    // One provider's secret must never be sent to another.
    Optional<OidcClient> kept =
        Optional.ofNullable(before)
            .map(SsoConnection::client)
            .filter(old -> old.issuer().equals(order.issuer()));
    Sealed secret = kept.map(OidcClient::secret).orElse(null);
    if (given != null) {
      secret = given.reveal().isEmpty() ? null : secrets.seal(account, given);
    }
    OidcClient client =
        new OidcClient(
            order.issuer(),
            order.clientId(),
            secret,
            Optional.ofNullable(order.clientAuth())
                .or(() -> kept.map(OidcClient::authentication))
                .orElse(null),
            requireNonNullElse(order.subjectClaim(), OidcClient.USUAL_CLAIM));
    if (client.isExposed() && !settings.allowsPlainHttp()) {
      throw Refusal.invalid("issuer", "must be https, unless it is on this machine");
    }
    return client;
  }

  private @Nullable AssignedRole defaultRoleIn(Order order, Account account) {
    String name = order.defaultRole();
    return name == null || name.isEmpty()
        ? null
        : assignments.roleBelowOwner(account.tenant(), "default_role", name);
  }

  /** False if another writer got there first. */
  private boolean store(Operator operator, @Nullable SsoConnection before, SsoConnection after) {
    if (before != null && !before.id().equals(after.id())) {
      remember(before);
    }
    boolean startsEnforcing =
        after.terms().enforced() && (before == null || !before.terms().enforced());
    AuditEvent event =
        event(operator, before == null ? Action.SSO_CONNECTED : Action.SSO_CHANGED, after);
    return switch (journal.recordIf(
        event,
        () -> connections.replace(before, after, startsEnforcing),
        outcome -> outcome == SsoConnections.Outcome.REPLACED)) {
      case REPLACED -> true;
      case CONFLICT -> false;
      case DOMAIN_TAKEN -> throw domainTaken(after);
      case NO_OWNER ->
          throw Reason.LAST_OWNER.because(
              "No active owner has come through this connection, so enforce would lock everybody out. Make one of its people an owner first.");
    };
  }

  private boolean remove(Operator operator, SsoConnection connection) {
    remember(connection);
    return journal.recordIf(
        event(operator, Action.SSO_DISCONNECTED, connection), () -> connections.remove(connection));
  }

  private void remember(SsoConnection ending) {
    earlier.remember(ending.account(), ending.client().issuer(), ending.id());
  }

  private AuditEvent event(Operator operator, Action action, SsoConnection connection) {
    return AuditEvent.by(
        operator, connection.account(), action, connection.describe(), clock.instant());
  }

  private Refusal domainTaken(SsoConnection wanted) {
    String taken =
        wanted.terms().domainNames().stream()
            .filter(
                name ->
                    connections
                        .withDomain(new EmailDomain(name))
                        .filter(other -> !other.account().equals(wanted.account()))
                        .isPresent())
            .findFirst()
            .orElse("one of those domains");
    return Reason.NAME_TAKEN.because("Another account's identity provider has " + taken + ".");
  }
}
