package dev.storekey.application.testing;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateCliToken;
import dev.storekey.application.authentication.AuthenticateLegacyKey;
import dev.storekey.application.authentication.AuthenticateOperator;
import dev.storekey.application.authentication.AuthenticateSession;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.CheckStanding;
import dev.storekey.application.authentication.RecordLastUse;
import dev.storekey.application.fake.FakeClock;
import dev.storekey.application.fake.FakeIdentityProvider;
import dev.storekey.application.fake.FakeJournal;
import dev.storekey.application.fake.FakeLegacyMonitor;
import dev.storekey.application.fake.FakeSigner;
import dev.storekey.application.fake.FakeStore;
import dev.storekey.application.legacy.BufferedLegacyUsage;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.legacy.TurnRatchet;
import dev.storekey.application.port.Store;
import dev.storekey.application.session.ChooseMembership;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.session.OpenSession;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.SignSession;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The use cases, wired to one store, with a fresh account that has two shops. */
public final class World {
  public static final Secret SERVICE_KEY = new Secret("a-service-key-of-32-characters-or-more");

  public final FakeClock clock = new FakeClock();
  public final FakeSigner signer = new FakeSigner();
  public final FakeIdentityProvider provider = new FakeIdentityProvider();
  public final FakeJournal journal = new FakeJournal();
  public final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
  public final Operator operator =
      new AuthenticateOperator(List.of(SERVICE_KEY)).serviceKey(SERVICE_KEY);

  public final Store store;
  public final Authenticate authenticate;
  public final CheckAccess checkAccess;
  public final StartSession startSession;
  public final RenewSession renewSession;
  public final SwitchAccount switchAccount;
  public final EndSession endSession;
  public final ListSessions listSessions;
  public final IssueCliToken issueToken;
  public final ListCliTokens listTokens;
  public final RevokeCliToken revokeToken;
  public final ProvisionAccount provision;
  public final ManageMembers members;
  public final ManageShops shops;
  public final ReadAccount readAccount;

  public final FakeLegacyMonitor monitor = new FakeLegacyMonitor();
  public final BufferedLegacyUsage legacyUsage;
  public final ManageImportedKeys importedKeys;
  public final TurnRatchet ratchet;
  public final OverseeLegacyKeys oversee;

  public final Account account;
  public final ShopDomain shop = Samples.domain();
  public final ShopDomain otherShop = Samples.domain();

  public World() {
    this(new FakeStore());
  }

  public World(Store store) {
    this(store, MirrorAge.UNLIMITED, new RatchetSettings(LegacyMode.ALLOW, null));
  }

  public World(Store store, MirrorAge mirrorAge, RatchetSettings ratchetSettings) {
    this.store = store;
    Entropy entropy = Samples.ENTROPY;
    ScopeRegistry registry = ScopeRegistry.BUILT_IN;
    SessionLifetimes lifetimes = SessionLifetimes.DEFAULT;

    CheckStanding standing =
        new CheckStanding(store.memberships(), store.accounts(), registry, RoleScopes.BUILT_IN);
    RecordLastUse lastUse = new RecordLastUse(store.cliTokens(), background::add);
    legacyUsage = new BufferedLegacyUsage(store.legacyUsage());
    authenticate =
        new Authenticate(
            new AuthenticateCliToken(store.cliTokens(), standing, mirrorAge, lastUse),
            new AuthenticateSession(store.sessions(), signer, standing),
            new AuthenticateLegacyKey(
                store.importedKeys().asSource(),
                store.accounts(),
                store.legacyModes(),
                ratchetSettings,
                registry,
                legacyUsage,
                monitor),
            signer,
            clock);
    checkAccess = new CheckAccess(registry, store.shops());

    SignSession sign = new SignSession(signer, store.shops(), entropy);
    ChooseMembership choose = new ChooseMembership(store.memberships());
    OpenSession open =
        new OpenSession(
            store.accounts(),
            store.sessions(),
            signer,
            sign,
            RoleScopes.BUILT_IN,
            lifetimes,
            journal,
            entropy);
    startSession = new StartSession(provider, choose, open, clock);
    renewSession = new RenewSession(store.sessions(), sign, lifetimes, journal, clock);
    switchAccount = new SwitchAccount(store.sessions(), choose, open, clock);
    endSession = new EndSession(store.sessions(), journal, clock);
    listSessions = new ListSessions(store.sessions(), signer, clock);

    issueToken =
        new IssueCliToken(store.cliTokens(), store.shops(), registry, journal, entropy, clock);
    listTokens = new ListCliTokens(store.cliTokens(), store.memberships(), clock);
    revokeToken = new RevokeCliToken(store.cliTokens(), journal, clock);

    provision = new ProvisionAccount(store.accounts(), journal, entropy, clock);
    members = new ManageMembers(store.accounts(), store.memberships(), journal, entropy, clock);
    shops = new ManageShops(store.accounts(), store.shops(), journal, entropy, clock);
    readAccount = new ReadAccount(store.accounts(), store.shops());

    importedKeys = new ManageImportedKeys(store.accounts(), store.importedKeys(), journal, clock);
    ratchet =
        new TurnRatchet(store.accounts(), store.legacyModes(), ratchetSettings, journal, clock);
    oversee =
        new OverseeLegacyKeys(
            store.accounts(),
            store.importedKeys(),
            legacyUsage,
            store.legacyModes(),
            ratchetSettings,
            journal,
            clock);

    account = newAccount();
    addShop(account, shop);
    addShop(account, otherShop);
  }

  public Account newAccount() {
    AccountId id = new AccountId(Samples.unique("acme-"));
    return provision
        .provision(operator, new ProvisionAccount.Order(id, null, new CellId("eu-1"), null))
        .value();
  }

  public ShopDomain addShop(Account owner, ShopDomain domain) {
    return shops.put(operator, owner.id(), domain, null).value().domain();
  }

  /** A new person, in the account with this role. */
  public Identity join(Role role) {
    return setRole(account, Samples.person(), role);
  }

  public Identity setRole(Account in, Identity person, Role role) {
    members.put(operator, in.id(), person, role, MembershipStatus.ACTIVE);
    return person;
  }

  public void remove(Identity person) {
    members.remove(operator, account.id(), person.user());
  }

  public IssuedSession logIn(Identity person, Account to) {
    return startSession.start(
        provider.tokenFor(person), null, to == null ? null : to.id(), Samples.DEVICE);
  }

  /** The JWT of a new session in the account. */
  public Secret logIn(Identity person) {
    return logIn(person, account).jwt();
  }

  public Actor actor(Secret credential) {
    return authenticate.bearer(credential);
  }

  public SessionActor session(Secret jwt) {
    return actor(jwt).requireSession();
  }

  /** With no scopes named, the default ones. */
  public IssueCliToken.Issued mint(Secret jwt, ShopSet forShops, Scope... scopes) {
    List<String> names = scopes.length == 0 ? null : Scope.namesOf(List.of(scopes));
    return issueToken.issue(session(jwt), new IssueCliToken.Order("ci", names, forShops, null));
  }

  public Secret importKey(KeyScope scope) {
    Secret key = new Secret(Samples.unique("old-key-"));
    importedKeys.put(operator, account.id(), key, "ERP", scope);
    return key;
  }

  public Permit check(Secret credential, ShopDomain forShop, Scope... scopes) {
    return checkAccess.check(actor(credential), Scope.namesOf(List.of(scopes)), forShop);
  }

  public void runBackgroundWork() {
    for (Runnable task = background.poll(); task != null; task = background.poll()) {
      task.run();
    }
  }
}
