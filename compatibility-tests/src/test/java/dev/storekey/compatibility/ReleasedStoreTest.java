package dev.storekey.compatibility;

import static dev.storekey.application.testing.Directories.logInByGroups;
import static dev.storekey.application.testing.Directories.rolesOf;
import static dev.storekey.application.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.contract.InviteLaws;
import dev.storekey.application.contract.ListingLaws;
import dev.storekey.application.contract.MembershipsContract;
import dev.storekey.application.fake.FakeGroups;
import dev.storekey.application.fake.FakeStore;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.Store;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.Staff;
import dev.storekey.application.testing.Teams;
import dev.storekey.application.testing.World;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SystemAccountId;
import java.net.MalformedURLException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Stands for a store that somebody wrote for 0.1.0: that release's fakes, under this build's core.
 */
class ReleasedStoreTest implements MembershipsContract, ListingLaws, InviteLaws {
  private static final Store STORE = releasedFakes();

  private static Store releasedFakes() {
    try {
      return (Store)
          new ReleasedClasses(new Release("0.1.0"), "dev\\.storekey\\.application\\.fake\\..*")
              .loadClass(FakeStore.class.getName())
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException | MalformedURLException e) {
      throw new LinkageError("The release cannot be loaded", e);
    }
  }

  @Override
  public Store store() {
    return STORE;
  }

  @Test
  void groupsAreMirroredAndKeptInStepThroughTheDefaultMethods() {
    FakeGroups groups = new FakeGroups();
    World world = new World(STORE, groups);
    Identity merch = world.join(Role.MERCH);
    Identity newcomer = Samples.person();
    groups.add(world.account.id(), newcomer.user());

    logInByGroups(world, merch);
    logInByGroups(world, newcomer);
    assertThat(rolesOf(world, merch)).containsExactly(Role.MERCH);
    assertThat(rolesOf(world, newcomer)).containsExactly(Role.MEMBER);

    world.remove(merch);
    groups.remove(world.account.id(), newcomer.user());
    logInByGroups(world, merch);
    logInByGroups(world, newcomer);
    assertThat(rolesOf(world, merch)).isEmpty();
    assertThat(rolesOf(world, newcomer)).isEmpty();
  }

  @Test
  void aProvisioningIsFinishedByARepeatAndUndoneByARefusal() {
    FakeGroups groups = new FakeGroups();
    World world = new World(STORE, groups);
    AccountId id = new AccountId(Samples.unique("globex-"));
    Identity refused = Samples.person();
    Identity founder = Samples.person();
    BiFunction<Identity, SystemAccountId, String> provision =
        (owner, systemId) ->
            outcomeOf(
                () ->
                    world
                        .the(ProvisionAccount.class)
                        .provision(
                            world.operator, new ProvisionAccount.Order(id, owner, null, systemId)));

    assertThat(provision.apply(refused, world.account.systemId())).isEqualTo("name_taken");
    groups.goDown();
    assertThat(provision.apply(founder, null)).isEqualTo("upstream_unavailable");
    groups.comeBack();
    assertThat(provision.apply(founder, null)).isEqualTo("done");

    assertThat(groups.of(refused.user())).isEmpty();
    assertThat(groups.of(founder.user())).containsExactly(id);
  }

  @Test
  void whatItCannotKeepIsNotSupportedAndNobodyIsLetInWithMore() {
    World world = new World(STORE);
    Staff staff = new Staff(world);
    ShopSet one = ShopSet.only(world.shop);
    Identity bob = staff.hire("MERCH", ShopSet.ALL);

    assertThat(
            Stream.<Runnable>of(
                    () -> staff.hire("MERCH", one),
                    () -> world.the(ManageTeam.class).assign(staff.boss, bob.user(), "MEMBER", one),
                    () -> staff.invite(staff.boss, "MERCH", one),
                    () -> staff.define("reader", Scope.SETTINGS_READ),
                    () -> staff.service("MERCH", ShopSet.ALL),
                    () ->
                        world.the(ListAccountSessions.class).of(staff.owner, PageRequest.first(1)))
                .map(Teams::outcomeOf))
        .containsOnly("not_supported");
    assertThat(world.the(ManageTeam.class).members(staff.boss, PageRequest.first(9)).items())
        .extracting(Membership::role)
        .containsExactlyInAnyOrder(Role.OWNER, Role.MERCH);
  }
}
