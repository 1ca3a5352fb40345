package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.testing.Owners;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.Set;
import java.util.stream.Stream;

/** Accounts, shops, and members in each state. */
final class People implements Sample {
  private static final Account MOVED =
      new Account(
          new Tenant(
              new AccountId("Globex #2"),
              new SystemAccountId("system-globex"),
              new CellId("eu-1"),
              new TenantSchema("tenant_globex_2")),
          "Globex",
          THEN);
  private static final Membership PENDING =
      Acme.member("pat", Role.MERCH, MembershipStatus.PENDING);
  private static final Membership INVITED = Acme.member("ian", Role.MERCH, MembershipStatus.ACTIVE);
  private static final Membership DEMOTED =
      Acme.member("dan", Role.MEMBER, MembershipStatus.ACTIVE);
  private static final Shop CLOSED =
      new Shop(
          new ShopId("shop-3"), new ShopDomain("closed.acme.test"), Acme.SYSTEM_ID, "Closed", 0);
  private static final MembershipStates.Answer ANSWER =
      new MembershipStates.Answer(Set.of(Acme.ID, MOVED.id()), THEN);

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.accounts().create(Acme.ACCOUNT, Acme.ADA);
    store.accounts().create(MOVED, null);
    store.accounts().moveTo(MOVED.id(), new CellId("us-1"), after(10));
    Stream.of(Acme.SHOP, Acme.OTHER_SHOP, CLOSED).forEach(store.shops()::put);
    store.shops().remove(CLOSED);

    Memberships members = Samples.membershipsIn(store);
    Stream.of(
            Acme.BOB,
            Acme.REMOVED,
            PENDING,
            Acme.member("dan", Role.OWNER, MembershipStatus.ACTIVE))
        .forEach(members::put);
    members.remove(Acme.ID, Acme.REMOVED.user(), after(10));
    Owners.changeKeepingOne(members, Acme.ID, DEMOTED.user(), Role.MEMBER, THEN);
    members.join(INVITED, THEN, after(600));
    new DirectoryAnswers(store.membershipStates()).keepNewest(Acme.ADA.user(), ANSWER);
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    assertThat(
            store
                .accounts()
                .find(Acme.ID)
                .orElseThrow()
                .withSignOn(null)
                .withRules(WorkspaceRules.DEFAULT))
        .isEqualTo(Acme.ACCOUNT);
    assertThat(store.accounts().findBySystemId(MOVED.systemId()))
        .contains(MOVED.movedTo(new CellId("us-1")));
    assertThat(store.accounts().moveTo(MOVED.id(), new CellId("eu-1"), after(9))).isFalse();
    Tenant rival =
        new Tenant(
            new AccountId("rival"),
            new SystemAccountId("rival"),
            new CellId("eu-1"),
            Acme.ACCOUNT.tenant().schema());
    assertThat(store.accounts().create(new Account(rival, "Rival", THEN), null))
        .isEqualTo(Accounts.Creation.SCHEMA_TAKEN);

    assertThat(new OwnedShops(store.shops()).ownedBy(Acme.SYSTEM_ID))
        .containsExactly(Acme.OTHER_SHOP, Acme.SHOP);
    assertThat(store.shops().find(CLOSED.domain())).isEmpty();
    assertThat(store.shops().wasEverRegistered(CLOSED.domain())).isTrue();

    Memberships members = Samples.membershipsIn(store);
    assertThat(members.in(owner, PageRequest.first()).items())
        .filteredOn(member -> !member.equals(Team.AGENCY))
        .containsExactlyInAnyOrder(Acme.ADA, Acme.BOB, PENDING, DEMOTED, INVITED);
    assertThat(members.of(Acme.BOB.user())).containsExactly(Acme.BOB);
    assertThat(members.historyOf(Acme.ID, Acme.REMOVED.user()).removedAt()).isEqualTo(after(10));
    assertThat(members.directory().mirror(Acme.REMOVED))
        .as("an older report brings a removed member back")
        .isFalse();
    assertThat(members.historyOf(Acme.ID, DEMOTED.user()).lapsesOf(Role.OWNER)).isEqualTo(1);
    assertThat(members.historyOf(Acme.ID, INVITED.user()).awaitsGroup()).isTrue();
    assertThat(
            new DirectoryAnswers(store.membershipStates())
                .keepNewest(Acme.ADA.user(), new MembershipStates.Answer(Set.of(), after(-1))))
        .isEqualTo(ANSWER);
    assertThat(Owners.changeKeepingOne(members, Acme.ID, Acme.ADA.user(), null, after(60)))
        .isEqualTo(Memberships.Change.LAST_OWNER);
  }
}
