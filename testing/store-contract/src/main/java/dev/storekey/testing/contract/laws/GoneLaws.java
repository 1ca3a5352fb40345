package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.imports.ImportAccounts;
import dev.storekey.application.imports.ImportShop;
import dev.storekey.application.imports.ImportStep;
import dev.storekey.application.imports.RawImportRow;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is gone stays gone, though its name is used again. */
public interface GoneLaws extends StoreUnderTest {
  @Test
  default void aRemovedShopLeavesEveryCredential() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Delegations jobs = new Delegations(world);
    ShopSet both = ShopSet.parse(List.of(world.shop.value(), world.otherShop.value()));
    jobs.trust(staff.owner, Delegations.MAIN, both, SETTINGS_READ);
    List<Secret> credentials =
        List.of(
            world.logIn(staff.hire("MEMBER", both)),
            world.mint(world.logIn(world.join(Role.MEMBER)), both).text(),
            staff.tokenOf(staff.service("MEMBER", ShopSet.ALL), both).text(),
            jobs.exchange(jobs.job(Delegations.MAIN), null).text());

    removeShop(world);
    world.addShop(world.newAccount(), world.shop);

    assertThat(credentials)
        .extracting(each -> world.actor(each).grant().shops().names())
        .containsOnly(List.of(world.otherShop.value()));
    assertThat(world.the(ListCliTokens.class).of(staff.owner, PageRequest.first(9)).items())
        .hasSize(3)
        .extracting(listed -> listed.token().grant().shops().names())
        .containsOnly(List.of(world.otherShop.value()));
  }

  @Test
  default void aDomainThatIsRegisteredAgainIsANewShopInNobodysList() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Company acme = new Company(world, "MEMBER");
    ShopSet both = ShopSet.parse(List.of(world.shop.value(), world.otherShop.value()));
    Secret token = world.mint(world.logIn(world.join(Role.OWNER)), both).text();
    acme.provision("ada", null);
    staff.put(acme.person("ada"), "MEMBER", both);
    acme.update("ada", false, null);

    removeShop(world);
    world.addShop(world.account, world.shop);
    acme.update("ada", true, null);

    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> world.check(token, world.shop));
    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> world.check(acme.logIn("ada"), world.shop));
    staff.put(acme.person("ada"), "MEMBER", both);
    assertThat(outcomeOf(() -> world.check(acme.logIn("ada"), world.shop))).isEqualTo("done");
  }

  @Test
  default void anImportLeavesOutAShopThatWasRemoved() {
    World world = new World(store());
    ImportAccounts imports =
        new ImportAccounts(
            store().accounts(),
            world.the(ProvisionAccount.class),
            List.of(world.the(ImportShop.class)),
            world.the(RenameWorkspace.class),
            new MailSettings(false));
    RawImportRow row =
        new RawImportRow(
            2,
            world.account.id().value(),
            null,
            null,
            world.shop.value(),
            null,
            null,
            null,
            null,
            null,
            null,
            null);

    removeShop(world);

    assertThat(
            imports
                .run(world.operator, List.of(row), new ImportAccounts.Options(false, false))
                .get(0)
                .results())
        .contains(new ImportStep.Result("shop", ImportStep.Outcome.REMOVED));
    assertThat(store().shops().find(world.shop)).isEmpty();
  }

  @Test
  default void aDeletedAccountsIdIsUsedAgainOnlyByARequestThatSaysSo() {
    World world = new World(store());
    Platform platform = new Platform(world);
    platform.delete(world.account);

    assertRefused(
        Reason.NAME_TAKEN,
        () ->
            world
                .the(ProvisionAccount.class)
                .provision(
                    world.operator,
                    new ProvisionAccount.Order(world.account.id(), null, null, null)));
    assertThat(platform.provision(world.account.id(), null).systemId())
        .isNotEqualTo(world.account.systemId());
  }

  @Test
  default void aConnectionThatIsMadeAgainRemembersRemovalsRolesAndLimitsAndOnlyNarrows() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Company acme = new Company(world, "MERCH");
    staff.define("viewer", SETTINGS_READ);
    Stream.of("removed", "ordinary").forEach(acme::logIn);
    world.remove(acme.person("removed"));
    staff.put(acme.person("viewer"), "viewer", ShopSet.only(world.shop));
    acme.owner("owner");

    acme.disconnect();
    acme.connect("MERCH", false);

    assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("removed"));
    assertThat(world.actor(acme.logIn("viewer")).grant())
        .isEqualTo(new Grant(world.account.id(), Set.of(SETTINGS_READ), ShopSet.only(world.shop)));
    Stream.of("ordinary", "owner").forEach(acme::logIn);
    assertThat(Stream.of("ordinary", "owner").map(name -> acme.memberOf(name).orElseThrow().role()))
        .containsOnly(Role.MERCH);
  }

  @Test
  default void aChangeMadeFromAnOlderViewOfAMemberRoleOrServiceAccountIsRefused() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity bob = staff.hire("MEMBER", null);
    Precondition member = Precondition.oneOf(List.of(staff.membershipOf(bob).version()));
    Precondition role =
        Precondition.oneOf(List.of(staff.define("viewer", SETTINGS_READ).version()));
    ServiceAccount sync = staff.service("MEMBER", ShopSet.ALL);
    ManageServiceAccounts services = world.the(ManageServiceAccounts.class);

    staff.put(bob, "MEMBER", ShopSet.only(world.shop));
    world.the(DefineRoles.class).delete(Administrator.of(staff.boss), "viewer", role);
    services.change(
        staff.owner,
        sync.id().value(),
        new ManageServiceAccounts.Change(null, "MERCH", null),
        Precondition.NONE);

    assertThat(
            assertRefused(
                    Reason.PRECONDITION_FAILED,
                    () ->
                        world
                            .the(ManageTeam.class)
                            .assign(staff.boss, bob.user(), "MERCH", ShopSet.ALL, null, member))
                .detail())
        .contains("MEMBER on " + world.shop.value());
    assertRefused(
        Reason.PRECONDITION_FAILED,
        () ->
            world
                .the(DefineRoles.class)
                .put(Administrator.of(staff.boss), "viewer", List.of("settings:read"), "", role));
    assertRefused(
        Reason.PRECONDITION_FAILED,
        () ->
            services.change(
                staff.owner,
                sync.id().value(),
                new ManageServiceAccounts.Change("Renamed", "MEMBER", ShopSet.ALL),
                Precondition.oneOf(List.of(sync.version()))));
  }

  private static void removeShop(World world) {
    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
  }
}
