package dev.storekey.testing;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.adapters.memory.UnreachableShopify;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.federation.FederationSettings;
import dev.storekey.application.legacy.BufferedLegacyUsage;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.publishing.PublishQueue;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.settings.Defaults;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.webhook.WebhookHandover;
import dev.storekey.application.workspace.TeamSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.testing.fake.FakeApps;
import dev.storekey.testing.fake.FakeCiIssuers;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.fake.FakeIdentityProvider;
import dev.storekey.testing.fake.FakeLegacyMonitor;
import dev.storekey.testing.fake.FakeProviders;
import dev.storekey.testing.fake.FakeRateLimiter;
import dev.storekey.testing.fake.FakeSigner;
import dev.storekey.testing.fake.FakeVault;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The use cases, wired to one store, with a fresh account that has two shops. */
public final class World {
  public static final Secret SERVICE_KEY = new Secret("a-service-key-of-32-characters-or-more");
  public static final SettingsJson DEFAULTS = new SettingsJson("{\"default\":true}");

  public final FakeClock clock = new FakeClock();
  public final FakeSigner signer = new FakeSigner();
  public final FakeIdentityProvider provider = new FakeIdentityProvider(clock);
  public final FakeProviders providers = new FakeProviders();
  public final FakeLegacyMonitor monitor = new FakeLegacyMonitor();
  public final FakeRateLimiter rateLimiter = new FakeRateLimiter();
  public final FakeVault vault = new FakeVault();
  public final List<AuditEvent> events = new CopyOnWriteArrayList<>();
  public final Queue<ShopId> toPublish = new ConcurrentLinkedQueue<>();
  public final Operator operator =
      new AuthenticateServiceKey(List.of(SERVICE_KEY), () -> Policy.NONE)
          .serviceKey(SERVICE_KEY)
          .requireOperator();

  public final Store store;
  public final Account account;
  public final ShopDomain shop = Samples.domain();
  public final ShopDomain otherShop = Samples.domain();

  /** A test may replace it at any time. */
  public volatile Policy policy;

  private final Map<Class<?>, Object> parts = new HashMap<>();

  public World() {
    this(new MemoryStore());
  }

  /** Each of the {@code replacements} is used wherever its type is asked for. */
  public World(Store store, Object... replacements) {
    this.store = store;
    ChainKey chainKey = message -> new Secret("key" + message).hash().hex();
    offer(replacements);
    offer(
        store,
        store.accounts(),
        store.shops(),
        store.membershipStates(),
        store.sessions(),
        store.cliTokens(),
        store.importedKeys(),
        store.legacyModes());
    offer(
        store.shopProfiles(),
        store.histories(),
        store.shopifyLinks(),
        store.auditTrail(),
        RecogniseLegacyKey.among(List.of()),
        new BufferedLegacyUsage(store.legacyUsage(), store.accounts()));
    offer(
        clock,
        signer,
        provider,
        monitor,
        rateLimiter,
        vault,
        chainKey,
        Samples.ENTROPY,
        (PublishQueue) toPublish::add);
    offer(
        Policy.NONE,
        store.counters(),
        (CurrentPolicy) this::currentPolicy,
        SessionLifetimes.DEFAULT,
        MirrorAge.UNLIMITED,
        new RatchetSettings(LegacyMode.ALLOW, null),
        new Defaults(DEFAULTS));
    offer((RefreshCookie.Key) message -> chainKey.hash("refresh" + message));
    offer(
        store.invites(),
        store.signUps(),
        Groups.NONE,
        new TeamSettings(Duration.ofDays(7), false, null));
    offer(
        store.expiringValues(),
        store.keyEpochs(),
        store.lookups(),
        store.deviceLogins(),
        store.trusts(),
        new FakeCiIssuers());
    offer(new ChainedJournal(store, chainKey, events::add), new UnreachableShopify());

    offer(
        new FakeApps(),
        new AppSettings("https://auth.test", true, AppSettings.USUAL_LIFETIME),
        (AppTokenText.Key) message -> chainKey.hash("app" + message));
    offer(store.customRoles(), store.serviceAccounts());
    offer(store.deployRequests(), store.notices(), new MailSettings(false));
    offer(store.deletions(), OperatorAccount.NONE, WebhookHandover.NONE);
    offer(
        store.ssoConnections(), store.scimUsers(), providers, new FederationSettings(true, false));

    offer(
        new DirectReads(withReplacements(store)),
        Decisions.on(store.facts(), new Decisions.Threads(Runnable::run, Runnable::run)));
    policy = the(Policy.class);
    account = newAccount();
    addShop(account, shop);
    addShop(account, otherShop);
  }

  /** The one instance of a use case, made from the parameter types of its longest constructor. */
  public synchronized <T> T the(Class<T> type) {
    if (!parts.containsKey(type)) {
      try {
        Constructor<?> constructor =
            Stream.of(type.getConstructors())
                .max(comparing(Constructor::getParameterCount))
                .orElseThrow();
        parts.put(
            type,
            constructor.newInstance(
                Stream.of(constructor.getParameterTypes()).map(this::the).toArray()));
      } catch (ReflectiveOperationException | NoSuchElementException e) {
        throw new LinkageError("Cannot make " + type, e);
      }
    }
    return type.cast(parts.get(type));
  }

  private void offer(Object... offered) {
    for (Object part : offered) {
      Stream.concat(Stream.of(part.getClass()), Stream.of(part.getClass().getInterfaces()))
          .forEach(type -> parts.putIfAbsent(type, part));
    }
  }

  private Policy currentPolicy() {
    Policy now = policy;
    return now.withRoles(
        now.roles()
            .including((CustomRoles) parts.get(CustomRoles.class))
            .reserving(((OperatorAccount) parts.get(OperatorAccount.class))::isSupportRole));
  }

  /** So that a decision reads through a port that a test has replaced. */
  private Store withReplacements(Store real) {
    return (Store)
        Proxy.newProxyInstance(
            Store.class.getClassLoader(),
            new Class<?>[] {Store.class},
            (proxy, method, arguments) ->
                parts.getOrDefault(method.getReturnType(), method.invoke(real, arguments)));
  }

  public Account newAccount() {
    AccountId id = new AccountId(Samples.unique("acme-"));
    return the(ProvisionAccount.class)
        .provision(operator, new ProvisionAccount.Order(id, null, new CellId("eu-1"), null))
        .value();
  }

  public Memberships memberships() {
    return the(Memberships.class);
  }

  public ShopDomain addShop(Account owner, ShopDomain domain) {
    return the(ManageShops.class)
        .put(operator, owner.id(), domain, ManageShops.Order.NOTHING)
        .value()
        .shop()
        .domain();
  }

  /** A new person, in the account with this role. */
  public Identity join(Role role) {
    return setRole(account, Samples.person(), role);
  }

  public Identity setRole(Account in, Identity person, Role role) {
    the(ManageMembers.class)
        .put(
            operator,
            in.id(),
            person,
            role.name(),
            null,
            null,
            MembershipStatus.ACTIVE,
            Precondition.NONE);
    return person;
  }

  public void remove(Identity person) {
    the(ManageMembers.class).remove(operator, account.id(), person.user(), Precondition.NONE);
  }

  public IssuedSession logIn(Identity person, Account to) {
    return the(StartSession.class)
        .start(
            new Proof.Tokens(provider.tokenFor(person), null),
            to == null ? null : to.id(),
            null,
            Samples.DEVICE);
  }

  /** The JWT of a new session in the account. */
  public Secret logIn(Identity person) {
    return logIn(person, account).jwt();
  }

  /** A new person with this role, signed in. */
  public SessionActor signedIn(Role role) {
    return session(logIn(join(role)));
  }

  public Actor actor(Secret credential) {
    return the(Authenticate.class).bearer(credential);
  }

  public SessionActor session(Secret jwt) {
    return actor(jwt).requireSession();
  }

  /** With no scopes named, the default ones. */
  public IssuedToken mint(Secret jwt, ShopSet forShops, Scope... scopes) {
    List<String> names = scopes.length == 0 ? null : Scope.namesOf(List.of(scopes));
    return the(IssueCliToken.class)
        .issue(session(jwt), new IssueCliToken.Order("ci", names, forShops, null));
  }

  public Secret importKey(KeyScope scope) {
    Secret key = new Secret(Samples.unique("old-key-"));
    the(ManageImportedKeys.class).put(operator, account.id(), key, "ERP", scope);
    return key;
  }

  public Permit check(Secret credential, ShopDomain forShop, Scope... scopes) {
    return the(CheckAccess.class)
        .check(
            actor(credential),
            new CheckAccess.Question(Scope.namesOf(List.of(scopes)), List.of(), forShop, false),
            the(DirectReads.class));
  }

  /** Saves to {@link #shop}. */
  public Snapshot save(Actor actor, Target target, String json, Long expectedVersion) {
    return the(EditSettings.class)
        .save(
            actor,
            shop,
            target,
            new EditSettings.Draft(
                new SettingsJson(json),
                NamedVersion.numbered(expectedVersion),
                NamedVersion.NONE,
                "test"))
        .snapshot();
  }

  /** Deploys a theme of {@link #shop}, and names no version. */
  public SettingsView deploy(Actor actor, Target theme, OnLiveChange choice) {
    return the(DeploySettings.class)
        .deploy(
            actor,
            shop,
            new DeploySettings.Order(theme, choice, NamedVersion.NONE, NamedVersion.NONE));
  }
}
