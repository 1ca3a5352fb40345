package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.stream.Collectors.toSet;

import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Samples;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What access should be, in plain objects and sets. Things are compared by identity, so a name that
 * is used again is another thing.
 */
final class Model {
  static final List<Scope> SCOPES =
      List.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE);
  static final Title OWNER = new Title("OWNER", Set.copyOf(SCOPES));
  static final Title MEMBER = new Title("MEMBER", Set.copyOf(SCOPES));
  static final Title MERCH =
      new Title("MERCH", Set.of(SETTINGS_READ, SETTINGS_WRITE, TOKENS_MANAGE));
  static final Title NO_ROLE = new Title("UNKNOWN", Set.of());

  private Model() {}

  /** A role. One that has been deleted has no scope. */
  static final class Title {
    final String name;
    Set<Scope> scopes;

    Title(String name, Set<Scope> scopes) {
      this.name = name;
      this.scopes = scopes;
    }

    boolean exists() {
      return !scopes.isEmpty();
    }

    boolean isWithin(Title other) {
      return (this != OWNER || other == OWNER) && other.scopes.containsAll(scopes);
    }

    Title orNarrower(Title other) {
      if (isWithin(other)) {
        return this;
      }
      return other.isWithin(this) ? other : NO_ROLE;
    }
  }

  static final class Outlet {
    final ShopDomain domain;
    final Workspace owner;
    boolean gone;

    Outlet(ShopDomain domain, Workspace owner) {
      this.domain = domain;
      this.owner = owner;
    }
  }

  /** Null {@code shops} are all of the workspace's, now and later. */
  record Rights(Set<Scope> scopes, Set<Outlet> shops) {
    Rights and(Rights other) {
      Set<Outlet> both =
          shops == null ? other.shops : other.shops == null ? shops : common(shops, other.shops);
      return new Rights(
          common(scopes, other.scopes),
          both == null ? null : both.stream().filter(shop -> !shop.gone).collect(toSet()));
    }

    boolean hasAShop() {
      return shops == null || shops.stream().anyMatch(shop -> !shop.gone);
    }

    boolean covers(Set<Outlet> asked) {
      return shops == null || (asked != null && shops.containsAll(asked));
    }

    private static <T> Set<T> common(Set<T> some, Set<T> others) {
      return some.stream().filter(others::contains).collect(toSet());
    }
  }

  /** {@code connection} is null for a person of the main provider. */
  record Human(String name, Connection connection) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A membership, or a service account if it has no person. */
  static final class Place {
    final Workspace workspace;
    final Human person;
    Title role;
    Set<Outlet> limit;
    boolean ended;

    /** Null if it has no end. */
    Instant endsAt;

    /** How often it has been given a custom role, which voids its invites. */
    int demotions;

    Place(Workspace workspace, Human person, Title role, Set<Outlet> limit) {
      this.workspace = workspace;
      this.person = person;
      assign(role, limit);
    }

    void assign(Title next, Set<Outlet> shops) {
      demotions += Set.of(OWNER, MEMBER, MERCH).contains(next) ? 0 : 1;
      role = next;
      limit = next == OWNER ? null : shops;
      endsAt = next == OWNER ? null : endsAt;
    }

    boolean isOwner() {
      return !ended && role == OWNER;
    }

    /** Empty while its credentials must be refused. */
    Optional<Rights> rights() {
      boolean open =
          !ended
              && role.exists()
              && workspace.isActive()
              && (person == null || workspace.admits(person));
      return Optional.of(new Rights(role.scopes, limit))
          .map(all -> all.and(all))
          .filter(any -> open);
    }
  }

  /**
   * What a workspace remembers of a person of one issuer, whichever connection they came through.
   */
  static final class Past {
    Title role;
    Set<Outlet> limit;
    boolean removed;
    boolean deactivated;
  }

  static final class Connection {
    final String issuer;
    final Set<String> scimUsers = new HashSet<>();
    ConnectionId id;
    Title defaultRole;
    boolean enforced;
    Secret scimToken;
    Place scimHolder;

    Connection(String issuer) {
      this.issuer = issuer;
    }

    Title usualRole() {
      return defaultRole == null ? MERCH : defaultRole;
    }
  }

  static final class Workspace {
    final Account stored;
    final String domain = Samples.domain().value();
    final Map<Human, Place> members = new LinkedHashMap<>();
    final Map<Human, Instant> removedAt = new HashMap<>();
    final Set<ShopDomain> removedDomains = new HashSet<>();
    private final Map<String, Past> pasts = new HashMap<>();

    /** The end that each person who is no member last had, if that is remembered. */
    private final Map<String, Instant> ends = new HashMap<>();

    int maxTokenDays = 365;
    boolean onlyOwnersInvite;
    boolean needsApproval;
    AppRules.Mode apps = AppRules.Mode.ANY;
    AppRules.Decision app = AppRules.Decision.UNDECIDED;
    boolean suspended;
    boolean deleted;
    boolean hasAReusedId;
    Title custom = NO_ROLE;
    Place service;
    String serviceId;
    Connection connection;

    Workspace(Account stored) {
      this.stored = stored;
    }

    AccountId id() {
      return stored.id();
    }

    boolean isActive() {
      return !suspended && !deleted;
    }

    boolean admits(Human person) {
      return person.connection() == null
          ? connection == null || !connection.enforced
          : person.connection() == connection;
    }

    Past pastOf(Human person) {
      return pasts.computeIfAbsent(keyOf(person), any -> new Past());
    }

    private static String keyOf(Human person) {
      return (person.connection() == null ? "" : person.connection().issuer) + " " + person.name();
    }

    boolean hasExpired(Human person, Instant now) {
      return !now.isBefore(ends.getOrDefault(keyOf(person), Instant.MAX));
    }

    void forgetEndOf(Human person) {
      ends.remove(keyOf(person));
    }

    void endThoseWhoseTimeIsUp(Instant now) {
      for (Place member : List.copyOf(members.values())) {
        if (member.endsAt != null && !now.isBefore(member.endsAt)) {
          end(member, true, member.endsAt);
          ends.put(keyOf(member.person), member.endsAt);
        }
      }
    }

    void admit(Human person, Title role, Set<Outlet> limit) {
      Place member = new Place(this, person, role, limit);
      member.endsAt = ends.remove(keyOf(person));
      member.endsAt = role == OWNER ? null : member.endsAt;
      members.put(person, member);
    }

    /** {@code removal} is false if it is only their connection that has gone. */
    void end(Place member, boolean removal, Instant now) {
      members.remove(member.person);
      member.ended = true;
      removedAt.put(member.person, now);
      if (member.person.connection() != null) {
        Past past = pastOf(member.person);
        past.role = member.role;
        past.limit = member.limit;
        past.removed = removal;
      }
      ends.compute(keyOf(member.person), (key, earlier) -> member.endsAt);
    }
  }

  /** One proof of who somebody is, which switches carry from workspace to workspace. */
  static final class SignIn {
    final Map<AccountId, Visit> first = new HashMap<>();
    final Set<AccountId> signedOutOf = new HashSet<>();
  }

  /** A session. {@code rights} are those that it began with. */
  static final class Visit {
    final SignIn signIn;
    final Place member;
    final SessionKind kind;
    final boolean asOwner;
    final Rights rights;
    Secret cookie;
    boolean ended;

    Visit(SignIn signIn, Place member, SessionKind kind, boolean asOwner, Rights rights) {
      this.signIn = signIn;
      this.member = member;
      this.kind = kind;
      this.asOwner = asOwner;
      this.rights = rights;
    }

    void signOut() {
      if (!ended) {
        signIn.signedOutOf.add(member.workspace.id());
      }
      ended = true;
    }
  }

  /** Anything that can be presented at a check. */
  static final class Credential {
    final String kind;
    final Secret text;
    final Workspace workspace;
    final Rights issued;

    /** The most that what it rests on allows; empty if that refuses it. */
    final Supplier<Optional<Rights>> ceiling;

    Instant expiresAt = Instant.MAX;
    boolean revoked;
    boolean inCookie;
    Visit session;
    Place holder;
    CliToken token;

    Credential(
        String kind,
        Secret text,
        Workspace workspace,
        Rights issued,
        Supplier<Optional<Rights>> ceiling) {
      this.kind = kind;
      this.text = text;
      this.workspace = workspace;
      this.issued = issued;
      this.ceiling = ceiling;
    }

    /** Empty if it must be refused. */
    Optional<Rights> rightsAt(Instant now) {
      return ceiling
          .get()
          .map(issued::and)
          .filter(
              any ->
                  !revoked
                      && now.isBefore(expiresAt)
                      && (token == null
                          || now.isBefore(
                              token.createdAt().plus(Duration.ofDays(workspace.maxTokenDays))))
                      && (session == null || !session.ended));
    }

    boolean hasAnOwnersPowers() {
      return session != null
          && session.asOwner
          && session.member.isOwner()
          && issued.shops() == null;
    }
  }
}
