package dev.storekey.testing;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.TokenRequest;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.ThreadLocalRandom;

/** Values for tests. Every id is new, so that tests can share a store. */
public final class Samples {
  public static final Instant NOW = Instant.parse("2030-01-01T09:00:00.123Z");
  public static final Entropy ENTROPY = bytes -> ThreadLocalRandom.current().nextBytes(bytes);
  public static final Device DEVICE = new Device("192.0.2.1", "curl/8 \"'; ✓");

  public static final Renewal RENEWAL = new Renewal(NOW, DEVICE);

  private Samples() {}

  public static String unique(String prefix) {
    return prefix + ENTROPY.newId().substring(0, 12);
  }

  public static Tenant tenant() {
    return new Tenant(
        new AccountId(unique("Account '#✓ ")),
        new SystemAccountId(unique("system-")),
        new CellId("eu-1"),
        new TenantSchema(unique("tenant_")));
  }

  public static Account account() {
    return new Account(tenant(), "Acme & Söhne", NOW);
  }

  public static Identity person() {
    String name = unique("auth0|person:");
    return new Identity(new UserId(name), new Email(unique("p") + "@example.test"));
  }

  public static ShopDomain domain() {
    return new ShopDomain(unique("shop-") + ".test");
  }

  public static Shop shop(Account owner, ShopDomain domain) {
    return new Shop(new ShopId(ENTROPY.newId()), domain, owner.systemId(), "Café 'x' 🛍", 0);
  }

  public static Membership membership(Account account, Identity person, Role role) {
    return Membership.joining(account.id(), person, role, MembershipStatus.ACTIVE, ENTROPY, NOW);
  }

  public static Session session(Membership member) {
    SessionId id = new SessionId(ENTROPY.newId());
    return new Session(
        id,
        id,
        SessionKind.EDITOR,
        member.account(),
        member.holder(),
        member.role(),
        ShopSet.ALL,
        DEVICE,
        3,
        NOW,
        NOW.plusSeconds(7200),
        null,
        null,
        null,
        null);
  }

  public static SessionActor actor(Account account, Membership member) {
    Grant grant = new Grant(account.id(), RoleScopes.BUILT_IN.of(member), ShopSet.ALL);
    return new SessionActor(
        session(member).login(new JwtId(ENTROPY.newId()), NOW.plusSeconds(7200), member, grant),
        member.email(),
        account.tenant(),
        grant,
        WorkspaceRules.DEFAULT);
  }

  public static CliToken token(SessionActor creator, ShopSet shops, Instant now) {
    TokenRequest request =
        new TokenRequest(
            "CI '; -- ✓", TokenRequest.DEFAULT_SCOPES, shops, WorkspaceRules.DEFAULT.usualToken());
    return CliToken.mint(
        creator.tenant(),
        TokenTerms.givenBy(Grantor.of(creator), request),
        TokenText.generate(ENTROPY),
        now);
  }

  public static ScimUser scimUser(SsoConnection connection, String subject, String userName) {
    return new ScimUser(
        connection.account(),
        connection.personOf(subject),
        new ScimUser.Profile(subject, userName, "{}", null),
        NOW,
        NOW,
        1);
  }

  /** For a test with no clock of its own. */
  public static Memberships membershipsIn(Store store) {
    return new Memberships(store.membershipStates(), InstantSource.fixed(NOW));
  }
}
