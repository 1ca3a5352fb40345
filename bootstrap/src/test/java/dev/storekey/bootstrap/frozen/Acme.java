package dev.storekey.bootstrap.frozen;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Set;

/** The account, people and shops that the samples share. */
final class Acme {
  static final AccountId ID = new AccountId("acme");
  static final SystemAccountId SYSTEM_ID = new SystemAccountId("system-acme");
  static final Account ACCOUNT =
      new Account(
          new Tenant(ID, SYSTEM_ID, new CellId("eu-1"), new TenantSchema("tenant_acme")),
          "Acme & Söhne",
          Site.THEN);

  static final Membership ADA = member("ada", Role.OWNER, MembershipStatus.ACTIVE);
  static final Membership BOB = member("bob", Role.MEMBER, MembershipStatus.ACTIVE);
  static final Membership REMOVED = member("eve", Role.OWNER, MembershipStatus.ACTIVE);

  static final Shop SHOP =
      new Shop(new ShopId("shop-1"), new ShopDomain("shop.acme.test"), SYSTEM_ID, "Café 'x' 🛍", 0);
  static final Shop OTHER_SHOP =
      new Shop(new ShopId("shop-2"), new ShopDomain("eu.acme.test"), SYSTEM_ID, "Europe", 0);

  static final Set<Scope> READ_WRITE = Set.of(SETTINGS_READ, SETTINGS_WRITE);
  static final Grant ONE_SHOP = new Grant(ID, READ_WRITE, ShopSet.only(SHOP.domain()));

  private Acme() {}

  static Membership member(String name, Role role, MembershipStatus status) {
    return new Membership(
        new MembershipId("membership-" + name),
        ID,
        new UserId("auth0|" + name),
        new Email(name + "@acme.test"),
        role,
        status,
        Site.THEN,
        Site.THEN,
        ShopSet.ALL,
        Tenure.OPEN);
  }

  static Instant after(long seconds) {
    return Site.THEN.plusSeconds(seconds);
  }
}
