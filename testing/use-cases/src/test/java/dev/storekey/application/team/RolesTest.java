package dev.storekey.application.team;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RolesTest {
  private final Store store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final World world =
      new World(store, meanwhile.watching(CustomRoles.class, store.customRoles()));
  private final Staff staff = new Staff(world);
  private final DefineRoles roles = world.the(DefineRoles.class);

  @Test
  void theBuiltInRolesComeFirstAndEachChangeIsInTheTrailOnce() {
    world.events.clear();

    assertThat(
            roles
                .put(
                    Administrator.of(staff.boss),
                    "b",
                    List.of("settings:read"),
                    "Reads",
                    Precondition.NONE)
                .created())
        .isTrue();
    staff.define("a", SETTINGS_READ);
    assertThat(
            roles
                .put(
                    Administrator.of(staff.boss),
                    "b",
                    List.of("settings:write"),
                    null,
                    Precondition.NONE)
                .created())
        .isFalse();
    staff.define("b", SETTINGS_WRITE);

    Teammate merch = staff.signedIn(world.join(Role.MERCH));
    assertThat(
            LongList.walk(
                page ->
                    world.the(ListRoles.class).of(merch).page(page).map(each -> each.role().name()),
                2))
        .containsExactly("OWNER", "MEMBER", "MERCH", "a", "b");
    assertThat(staff.define("b", SETTINGS_WRITE).description()).isEqualTo("Reads");
    roles.delete(Administrator.of(staff.boss), "a", Precondition.NONE);
    roles.delete(Administrator.of(staff.boss), "a", Precondition.NONE);
    assertThat(
            world.events.stream()
                .map(event -> event.action().code() + " " + event.target())
                .filter(line -> line.startsWith("role.")))
        .containsExactly(
            "role.created b settings:read",
            "role.created a settings:read",
            "role.changed b settings:write",
            "role.deleted a");
    assertRefused(
        Reason.NAME_TAKEN,
        () -> roles.create(Administrator.of(staff.boss), "b", List.of("settings:read"), ""));
  }

  @Test
  void aRoleHoldsOnlyRegisteredScopesThatAnOwnerHas() {
    Policy policy = Policy.NONE.withScope("orders:pack", "", Set.of(Role.MERCH));
    Store store = new MemoryStore();
    Staff other = new Staff(new World(store, policy));

    for (String scope : List.of("orders:pack", "orders:unknown")) {
      assertThat(
              assertRefused(Reason.INVALID_REQUEST, () -> other.define("packer", new Scope(scope)))
                  .extensions())
          .containsEntry("field", "scopes");
    }
  }

  @Test
  void aRoleThatAMemberOrAServiceAccountHasIsNotDeleted() {
    staff.define("reader", SETTINGS_READ);
    Identity bob = staff.hire("reader", null);
    assertRefused(
        Reason.ROLE_IN_USE,
        () -> roles.delete(Administrator.of(staff.boss), "reader", Precondition.NONE));

    ServiceAccount service = staff.service("reader", ShopSet.ALL);
    world.remove(bob);
    assertRefused(
        Reason.ROLE_IN_USE,
        () -> roles.delete(Administrator.of(staff.boss), "reader", Precondition.NONE));

    world
        .the(ManageServiceAccounts.class)
        .delete(staff.owner, service.id().value(), Precondition.NONE);
    staff.service("MERCH", ShopSet.ALL);
    roles.delete(Administrator.of(staff.boss), "reader", Precondition.NONE);
    assertRefused(Reason.INVALID_REQUEST, () -> staff.hire("reader", null));
  }

  @Test
  void whoeverIsGivenARoleAsItIsDeletedHasNoRightsAndItsNamesakeRevivesNobody() {
    staff.define("reader", SETTINGS_READ);
    Secret invite = staff.invite(staff.boss, "reader", null);
    Identity bob = world.join(Role.MEMBER);
    Secret jwt = world.logIn(bob);
    List<Secret> tokens = new ArrayList<>();

    meanwhile.before(
        "replace",
        () -> {
          staff.put(bob, "reader", null);
          tokens.add(staff.tokenOf(staff.service("reader", ShopSet.ALL), null).text());
        });
    roles.delete(Administrator.of(staff.boss), "reader", Precondition.NONE);
    staff.define("reader", SETTINGS_READ);

    assertRefused(Reason.UNKNOWN_ROLE, () -> world.actor(jwt));
    assertRefused(Reason.UNKNOWN_ROLE, () -> world.actor(tokens.get(0)));
    assertRefused(Reason.UNKNOWN_ROLE, () -> world.logIn(bob));
    assertThat(accept(world, Samples.person(), invite)).isEqualTo("invite_expired");
  }

  @Test
  void aCustomRoleWithEveryScopeIsNoOwnerAndGivesNoBuiltInRole() {
    staff.define("all", SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE);
    Teammate holder = staff.signedIn(staff.hire("all", null));
    Identity eve = Samples.person();

    assertRefused(
        Reason.OWNER_REQUIRED,
        () ->
            roles.put(
                Administrator.of(holder),
                "all",
                List.of("settings:read"),
                null,
                Precondition.NONE));
    assertRefused(
        Reason.OWNER_REQUIRED,
        () -> roles.delete(Administrator.of(holder), "all", Precondition.NONE));
    assertRefused(Reason.OWNER_REQUIRED, () -> staff.invite(holder, "MERCH", null));
    assertThat(accept(world, eve, staff.invite(holder, null, null))).isEqualTo("done");
    assertThat(staff.membershipOf(eve).role().name()).isEqualTo("all");
    assertRefused(
        Reason.LAST_OWNER,
        () ->
            world
                .the(ManageTeam.class)
                .assign(
                    staff.boss, staff.owner.login().user(), "all", null, null, Precondition.NONE));
  }

  @Test
  void anInviteIsGoneOnceItsRoleHasOutgrownItsInviter() {
    staff.define("reader", SETTINGS_READ);
    Secret byMerch = staff.invite(staff.signedIn(world.join(Role.MERCH)), "reader", null);
    Secret byOwner = staff.invite(staff.boss, "reader", null);

    staff.define("reader", SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

    assertThat(world.the(ManageInvites.class).list(staff.boss, PageRequest.first(9)).items())
        .hasSize(1);
    assertThat(accept(world, Samples.person(), byMerch)).isEqualTo("invite_expired");
    assertThat(accept(world, Samples.person(), byOwner)).isEqualTo("done");
  }

  @Test
  void aSessionFromBeforeARoleWasWidenedDoesNotGiveTheWiderRole() {
    staff.define("reader", SETTINGS_READ);
    Identity bob = staff.hire("reader", null);
    Secret jwt = world.logIn(bob);

    staff.define("reader", SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

    assertRefused(
        Reason.OWNER_REQUIRED,
        () ->
            staff.invite(
                world.the(AuthenticatePerson.class).in(world.session(jwt)), "reader", null));
    assertThat(accept(world, Samples.person(), staff.invite(staff.signedIn(bob), "reader", null)))
        .isEqualTo("done");
  }

  @Test
  void aSessionGainsNothingFromItsHoldersPromotions() {
    staff.define("reader", SETTINGS_READ);
    Identity bob = staff.hire("reader", null);
    Secret reading = world.logIn(bob);
    Secret merch = world.logIn(staff.put(bob, "MERCH", null));
    AuthenticatePerson people = world.the(AuthenticatePerson.class);

    for (String role : List.of("MEMBER", "OWNER")) {
      staff.put(bob, role, null);
      assertRefused(
          Reason.OWNER_REQUIRED,
          () -> staff.invite(people.in(world.session(reading)), "MERCH", null));
      assertRefused(Reason.OWNER_REQUIRED, () -> world.session(reading).requireOwner());
      assertRefused(
          Reason.OWNER_REQUIRED, () -> staff.invite(people.in(world.session(merch)), role, null));
      assertThat(
              accept(
                  world,
                  Samples.person(),
                  staff.invite(people.in(world.session(merch)), "MERCH", null)))
          .isEqualTo("done");
    }
  }

  @Test
  void aSpellAsAPendingMemberEndsAnInviteToACustomRole() {
    staff.define("reader", SETTINGS_READ);
    Identity bob = staff.hire("reader", null);
    Secret invite = staff.invite(staff.signedIn(bob), null, null);

    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            bob,
            "reader",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    staff.put(bob, "reader", null);

    assertThat(accept(world, Samples.person(), invite)).isEqualTo("invite_expired");
  }

  @Test
  void aChangeThatLosesARaceIsMadeAgainOnTopOfTheWinners() {
    meanwhile.before("replace", () -> staff.define("a", SETTINGS_READ));
    staff.define("b", SETTINGS_READ);
    meanwhile.before("replace", () -> staff.define("c", SETTINGS_READ));
    roles.delete(Administrator.of(staff.boss), "a", Precondition.NONE);

    assertThat(world.the(ListRoles.class).of(staff.boss).page(PageRequest.first(9)).items())
        .filteredOn(listed -> !listed.isBuiltIn())
        .extracting(listed -> listed.role().name())
        .containsExactly("b", "c");
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> roles.delete(Administrator.of(staff.boss), "OWNER", Precondition.NONE));
  }
}
