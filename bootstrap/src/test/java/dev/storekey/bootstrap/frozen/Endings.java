package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Set;

/**
 * A domain that was removed and registered again, a use of the kill switch, and the note of a
 * deleted account.
 */
final class Endings implements Sample {
  private static final ShopDomain DOMAIN = new ShopDomain("again.globex.test");
  static final Account ACCOUNT =
      new Account(
          new Tenant(
              new AccountId("globex-eu"),
              new SystemAccountId("system-globex-eu"),
              CellId.DEFAULT,
              new TenantSchema("tenant_globex_eu")),
          "Globex",
          Site.THEN);
  private static final DeletedAccounts.Reference FORMER_MEMBER =
      DeletedAccounts.Reference.of(new UserId("hal"));
  private static final RemovedShops REMOVED = RemovedShops.NONE.plus(DOMAIN, 0);
  private static final Shop SHOP =
      new Shop(new ShopId("shop-globex"), DOMAIN, ACCOUNT.systemId(), "Again", 1);
  private static final ServiceAccount LIMITED =
      new ServiceAccount(
          new ServiceAccountId("1".repeat(32)),
          ACCOUNT.id(),
          "Sync",
          Role.MERCH,
          ShopSet.of(List.of(SHOP.asked())),
          new UserId("gus"),
          Site.THEN,
          0);

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.accounts().create(ACCOUNT, null);
    store.accounts().replaceRemovedShops(ACCOUNT, REMOVED);
    store.shops().put(SHOP);
    store.serviceAccounts().add(LIMITED);
    store.keyEpochs().advance(1);
    deleted(site).note(FORMER_MEMBER, new AccountId("hooli"));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    assertThat(store.accounts().find(ACCOUNT.id()).orElseThrow().removedShops()).isEqualTo(REMOVED);
    assertThat(store.shops().find(DOMAIN)).contains(SHOP);
    assertThat(store.serviceAccounts().find(ACCOUNT.id(), LIMITED.id())).contains(LIMITED);
    assertThat(store.keyEpochs().current()).isEqualTo(1);
    assertThat(deleted(site).accountOf(FORMER_MEMBER)).contains(new AccountId("hooli"));
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }

  private static DeletedAccounts deleted(Site site) {
    return new DeletedAccounts(
        site.store().expiringValues(), site.store().accounts(), site.ring().vault(), Site.CLOCK);
  }
}
