package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListAccountSessions;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Directories;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Limits to some shops, custom roles and service accounts, on the store. */
public interface TeamLaws extends ListingLaws {

  @ParameterizedTest
  @EnumSource(names = {"ACCOUNT_SESSIONS", "SERVICE_ACCOUNTS", "SERVICE_TOKENS"})
  default void theTeamsListsArePagedInOrder(LongList list) {
    smallPagesAddUpToTheWholeListInItsOrder(list);
  }

  @Test
  default void ofManyWhoReplaceAnAccountsRolesOneWins() {
    AccountId account = storedAccount().id();
    CustomRoles roles = store().customRoles();
    IntFunction<CustomRole> role =
        i ->
            new CustomRole(
                new CustomRole.Ref(Samples.ENTROPY.newId(), "r" + i),
                Set.of(SETTINGS_READ, SETTINGS_WRITE),
                i % 2 == 0 ? "" : "Café 'x' \u2028 🛍");

    for (int round = 1; round <= 2; round++) {
      AccountRoles before = roles.of(account);
      int first = round * RACERS;
      assertThat(
              Race.of(
                  RACERS, i -> roles.replace(account, before, before.with(role.apply(first + i)))))
          .containsOnlyOnce(true);
      assertThat(roles.of(account).all()).hasSize(round);
    }
    AccountRoles three = roles.of(account).with(role.apply(1));
    assertThat(roles.replace(account, roles.of(account), three)).isTrue();
    assertThat(roles.of(account)).isEqualTo(three);
    CustomRole one = three.named("r1").orElseThrow();
    assertThat(roles.find(account, one.ref())).contains(one);
    assertThat(roles.find(storedAccount().id(), one.ref())).isEmpty();
    assertThat(roles.replace(account, three, AccountRoles.NONE)).isTrue();
    assertThat(roles.find(account, one.ref())).isEmpty();
  }

  @Test
  default void aServiceAccountIsChangedByOneOfManyAndStaysDeleted() {
    World world = new World(store());
    ServiceAccount made = new Staff(world).service("MERCH", ShopSet.only(world.shop));
    ServiceAccounts services = store().serviceAccounts();
    AccountId other = storedAccount().id();
    ServiceAccount next =
        made.changed("Renamed", new CustomRole.Ref("id", "custom"), ShopSet.none());

    assertThat(services.find(made.account(), made.id())).contains(made);
    assertThat(services.find(other, made.id())).isEmpty();
    assertThat(services.remove(other, made.id())).isFalse();
    assertThat(Race.of(RACERS, i -> services.advanceTo(next))).containsOnlyOnce(true);
    assertThat(services.find(made.account(), made.id())).contains(next);
    assertThat(Race.of(RACERS, i -> services.remove(made.account(), made.id())))
        .containsOnlyOnce(true);
    assertThat(services.advanceTo(next.changed("Revived", null, null))).isFalse();
    assertThat(services.of(made.account(), PageRequest.first(9)).items()).isEmpty();
  }

  @Test
  default void anInviteGivesItsRoleAndShopsUnlessOneOfThemWasDeleted() {
    World world = new World(store());
    Staff staff = new Staff(world);
    staff.define("reader", SETTINGS_READ);
    Secret toOne = staff.invite(staff.boss, "reader", ShopSet.only(world.shop));
    Secret toBoth =
        staff.invite(staff.boss, "reader", new ShopSet.Listed(Set.of(world.shop, world.otherShop)));
    Identity bob = Samples.person();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.otherShop);
    world.addShop(world.account, world.otherShop);

    assertThat(accept(world, bob, toBoth)).isEqualTo("invite_expired");
    assertThat(accept(world, bob, toOne)).isEqualTo("done");
    assertThat(world.actor(world.logIn(bob)).grant())
        .isEqualTo(new Grant(world.account.id(), Set.of(SETTINGS_READ), ShopSet.only(world.shop)));
  }

  @Test
  default void aFormThatIsSentManyTimesAtOnceMakesOneInvite() {
    World world = new World(store());
    Staff staff = new Staff(world);
    ManageInvites invites = world.the(ManageInvites.class);
    ManageInvites.Order order =
        new ManageInvites.Order(null, null, null, 1, null, null, true, "the form's key");

    assertThat(Race.of(6, i -> outcomeOf(() -> invites.create(staff.boss, order))))
        .containsOnlyOnce("done")
        .containsOnly("done", "version_conflict");
    invites.create(staff.signedIn(world.join(Role.MERCH)), order);

    assertThat(invites.list(staff.boss, PageRequest.first(9)).items()).hasSize(2);
  }

  @Test
  default void aLimitWhoseShopsAreAllDeletedMeansNoneEvenIfTheDomainReturns() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity bob = staff.hire("MEMBER", ShopSet.only(world.shop));
    Secret before = world.logIn(bob);
    Secret token = staff.tokenOf(staff.service("MEMBER", ShopSet.only(world.shop)), null).text();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);

    SpaSession app =
        world
            .the(StartSpaSession.class)
            .start(
                new Proof.Tokens(world.provider.tokenFor(bob), null), null, null, Samples.DEVICE);
    assertThat(
            world
                .the(ManageMembers.class)
                .get(world.operator, world.account.id(), bob.user())
                .shops())
        .isEqualTo(ShopSet.none());
    staff.put(bob, "MEMBER", ShopSet.only(world.otherShop));
    for (Secret credential :
        List.of(
            before,
            token,
            world.the(SpendRefreshCookie.class).refresh(app.cookie(), null).issued().jwt())) {
      assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> world.check(credential, null));
      assertThat(
              world
                  .the(Authenticate.class)
                  .introspect(world.operator, credential, null, world.the(DirectReads.class)))
          .isEmpty();
      assertThat(
              world
                  .the(ReadAccount.class)
                  .shops(world.actor(credential), PageRequest.first(9))
                  .items())
          .isEmpty();
    }
  }

  @Test
  default void aDirectoryLeavesALimitAndACustomRoleUntilItsOwnRoleChanges() {
    World world = new World(store());
    Staff staff = new Staff(world);
    staff.define("reader", SETTINGS_READ);
    Identity bob = Samples.person();
    Directories.logInByController(world, bob, () -> Optional.of(Role.MEMBER));
    staff.put(bob, "reader", ShopSet.only(world.shop));
    world.events.clear();

    Directories.logInByController(world, bob, () -> Optional.of(Role.MEMBER));
    assertThat(staff.membershipOf(bob).describe())
        .endsWith(" reader ACTIVE on " + world.shop.value());
    assertThat(world.events).isEmpty();

    Directories.logInByController(world, bob, () -> Optional.of(Role.MERCH));
    assertThat(world.events)
        .extracting(AuditEvent::target)
        .containsExactly(staff.membershipOf(bob).describe());
    assertThat(staff.membershipOf(bob).describe())
        .endsWith(" MERCH ACTIVE on " + world.shop.value());

    Directories.logInByController(world, bob, Optional::empty);
    Directories.logInByController(world, bob, () -> Optional.of(Role.MERCH));
    assertThat(staff.membershipOf(bob).shops()).isEqualTo(ShopSet.ALL);
  }

  @Test
  default void anOwnerSeesEverybodysLiveSessionsAsLastRenewedAndEndsOnlyTheAccountsOwn() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity bob = world.join(Role.MERCH);
    Identity removed = world.join(Role.MERCH);
    world.logIn(removed);
    world.remove(removed);
    SessionActor editor = world.session(world.logIn(bob));
    SpaSession app =
        world
            .the(StartSpaSession.class)
            .start(
                new Proof.Tokens(world.provider.tokenFor(bob), null), null, null, Samples.DEVICE);
    Device train = new Device("198.51.100.7", "Phone '✓");
    Device hotel = new Device("2001:db8::1", "");
    SessionActor stranger = new World(store()).signedIn(Role.OWNER);

    world
        .the(RenewSession.class)
        .renew(editor, hotel); // At the same instant, so it extends nothing.
    assertThat(store().sessions().find(editor.login().session()).orElseThrow().lastSeen().device())
        .isEqualTo(hotel);
    world.clock.advance(Duration.ofMinutes(1));
    world.the(RenewSession.class).renew(editor, train);
    world.the(SpendRefreshCookie.class).refresh(app.cookie(), hotel);

    Supplier<List<Renewal>> seen =
        () ->
            world
                .the(ListAccountSessions.class)
                .of(staff.owner, PageRequest.first(9))
                .map(each -> each.session().lastSeen())
                .items();
    Instant now = world.clock.instant();
    assertThat(seen.get())
        .containsExactlyInAnyOrder(
            new Renewal(now.minusSeconds(60), Samples.DEVICE),
            new Renewal(now, train),
            new Renewal(now, hotel));
    EndSession end = world.the(EndSession.class);
    assertRefused(Reason.NOT_FOUND, () -> end.anybodys(staff.owner, stranger.login().session()));
    assertRefused(Reason.OWNER_REQUIRED, () -> end.anybodys(editor, staff.owner.login().session()));
    end.anybodys(staff.owner, editor.login().session());
    assertThat(seen.get()).hasSize(2);
  }
}
