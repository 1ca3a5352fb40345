package dev.storekey.domain.testing;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Refreshing;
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
import java.time.Instant;
import java.util.Random;
import java.util.Set;

/** One account and its people, for the tests of the rules. */
public final class Acme {
  public static final Instant NOW = Instant.parse("2030-01-01T09:00:00Z");
  public static final AccountId ACME = new AccountId("acme");
  public static final Tenant TENANT =
      new Tenant(
          ACME, new SystemAccountId("sys-1"), CellId.DEFAULT, new TenantSchema("tenant_acme"));
  public static final Tenant RIVAL =
      new Tenant(
          new AccountId("globex"),
          new SystemAccountId("sys-2"),
          CellId.DEFAULT,
          new TenantSchema("tenant_globex"));
  public static final Account ACCOUNT = new Account(TENANT, "Acme", NOW);
  public static final Shop SHOP =
      new Shop(new ShopId("shop-1"), new ShopDomain("a.test"), TENANT.systemAccountId(), "A", 0);
  public static final ShopDomain OTHER_SHOP = new ShopDomain("b.test");
  public static final Identity ADA = new Identity(new UserId("ada"), new Email("ada@example.test"));
  public static final Identity BOB = new Identity(new UserId("bob"), null);
  public static final Entropy ENTROPY = new Random(1)::nextBytes;

  private Acme() {}

  public static Grant grant(ShopSet shops, Scope... scopes) {
    return new Grant(ACME, Set.of(scopes), shops);
  }

  /** A new membership, each time. */
  public static Membership member(Identity person, Role role) {
    return Membership.joining(ACME, person, role, MembershipStatus.ACTIVE, ENTROPY, NOW);
  }

  public static Membership pending(Identity person, Role role) {
    return Membership.joining(ACME, person, role, MembershipStatus.PENDING, ENTROPY, NOW);
  }

  /** A session that began now, and lapses in an hour. */
  public static Session session(Membership member, SessionKind kind) {
    Refreshing cookie =
        kind == SessionKind.SPA
            ? new Refreshing(1, NOW, Set.of(SETTINGS_READ), member.email())
            : null;
    SessionId id = new SessionId(ENTROPY.newId());
    return new Session(
        id,
        id,
        kind,
        ACME,
        member.holder(),
        member.role(),
        ShopSet.ALL,
        new Device("192.0.2.1", "curl"),
        1,
        NOW,
        NOW.plusSeconds(3600),
        null,
        cookie,
        null,
        null);
  }

  public static SessionActor signedIn(Membership member) {
    return new SessionActor(
        login(member, SessionKind.EDITOR),
        member.email(),
        TENANT,
        grantOf(member),
        WorkspaceRules.DEFAULT);
  }

  public static StoreActor signedInToShop(Membership member) {
    return new StoreActor(
        login(member, SessionKind.STORE),
        member.email(),
        TENANT,
        grantOf(member).boundTo(SHOP.asked()),
        WorkspaceRules.DEFAULT,
        new StoreActor.Binding(SHOP.id(), SHOP.domain(), member.role().name()));
  }

  private static SessionActor.Login login(Membership member, SessionKind kind) {
    return session(member, kind)
        .login(new JwtId("jwt-1"), NOW.plusSeconds(3600), member, grantOf(member));
  }

  private static Grant grantOf(Membership member) {
    return new Grant(ACME, RoleScopes.BUILT_IN.of(member), ShopSet.ALL);
  }
}
