package dev.storekey.application.port;

import static dev.storekey.application.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.fake.FakeStore;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.application.testing.Company;
import dev.storekey.application.testing.Samples;
import dev.storekey.application.testing.Staff;
import dev.storekey.application.testing.Tasks;
import dev.storekey.application.testing.World;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Renewal;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** What the ports' default methods make of a store that was written before they existed. */
class EarlierStoresTest {
  private static final Instant LATER = Samples.NOW.plusSeconds(600);

  private final World world = new World();
  private final AccountId account = world.account.id();
  private final Memberships members = withDefaults(Memberships.class, world.store.memberships());

  /** The port with none of its default methods overridden. */
  private static <T> T withDefaults(Class<T> type, T port) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(port, arguments)));
  }

  private Membership reported(Identity person, Instant at) {
    return Membership.joining(
        account, person, Role.MERCH, MembershipStatus.ACTIVE, Samples.ENTROPY, at);
  }

  @Test
  void aLimitToSomeShopsIsRefusedAndNeverDropped() {
    Membership ada = members.put(reported(Samples.person(), LATER), ShopSet.ALL);
    ShopSet oneShop = ShopSet.only(world.shop);
    Invites invites = withDefaults(Invites.class, world.store.invites());

    assertRefused(Reason.NOT_SUPPORTED, () -> members.put(ada, oneShop));
    assertRefused(
        Reason.NOT_SUPPORTED,
        () ->
            members.assignKeepingAnOwner(
                account, ada.user(), new Assignment(Role.MEMBER, oneShop), LATER));
    assertRefused(
        Reason.NOT_SUPPORTED, () -> invites.requireKeeps(new Assignment(Role.MEMBER, oneShop)));
    invites.requireKeeps(new Assignment(Role.MEMBER, null));
    assertThat(
            members.assignKeepingAnOwner(
                account, ada.user(), new Assignment(Role.MEMBER, null), LATER))
        .isEqualTo(Memberships.Change.MADE);
  }

  @Test
  void aTokensGroupAdmitsANewcomerConfirmsAMemberAndItsAbsenceRemovesThem() {
    Identity owner = world.join(Role.OWNER);
    Identity newcomer = Samples.person();

    assertThat(members.mirrorGroup(reported(owner, LATER))).isFalse();
    assertThat(members.find(account, owner.user()).orElseThrow())
        .returns(Role.OWNER, Membership::role)
        .returns(LATER, Membership::confirmedAt);
    assertThat(members.mirrorGroup(reported(newcomer, LATER))).isTrue();
    assertThat(members.mirrorGroupAbsence(account, newcomer.user(), Samples.NOW)).isFalse();
    assertThat(members.mirrorGroupAbsence(account, newcomer.user(), LATER.plusSeconds(1))).isTrue();
    assertThat(members.mirrorGroup(reported(newcomer, LATER))).isFalse();
  }

  @Test
  void onlySomebodyWhoJoinedByInviteNeedsTheirGroup() {
    Membership joined = reported(Samples.person(), Samples.NOW);
    members.join(joined, Samples.NOW, LATER);

    assertThat(members.tracksEveryGroupChange()).isFalse();
    assertThat(members.needsGroup(account, joined.user())).isTrue();
    assertThat(members.needsGroup(account, world.join(Role.MERCH).user())).isFalse();
    assertThat(members.requestGroup(account, joined.holder(), false, LATER)).isTrue();
    members.remove(account, joined.user(), LATER);
    assertThat(members.requestGroup(account, joined.holder(), false, LATER)).isFalse();
  }

  @Test
  void aRemovalKeepsAnOwnerIfAskedToAndNeedsTheSeatUnchanged() {
    UserId owner = world.join(Role.OWNER).user();
    Seat seen = members.seatOf(account, owner);
    Memberships.Removal anyway = new Memberships.Removal(account, owner, false);

    assertThat(members.removeIfUnchanged(anyway, Seat.EMPTY, LATER)).isEmpty();
    assertThat(
            members.removeIfUnchanged(new Memberships.Removal(account, owner, true), seen, LATER))
        .contains(Memberships.Change.LAST_OWNER);
    assertThat(members.removeIfUnchanged(anyway, seen, LATER)).contains(Memberships.Change.MADE);
  }

  @Test
  void anInviteIsAddedOnceAndHoldsWhileItsInviterStays() {
    Staff staff = new Staff(world);
    Invite invite =
        world.store.invites().findByText(staff.invite(staff.boss, "MERCH", null)).orElseThrow();
    Invites elsewhere = withDefaults(Invites.class, new FakeStore().invites());

    assertThat(elsewhere.addIfNew(invite)).isTrue();
    assertThat(elsewhere.addIfNew(invite)).isFalse();
    assertThat(members.backs(invite)).isTrue();
    members.remove(account, invite.inviter().user(), LATER);
    assertThat(members.backs(invite)).isFalse();
  }

  @Test
  void aSessionIsRenewedWithoutKeepingWhereFrom() {
    Sessions sessions = withDefaults(Sessions.class, world.store.sessions());
    SessionId id = world.signedIn(Role.MERCH).login().session();
    Renewal renewal = new Renewal(LATER, Samples.DEVICE);
    Instant nextYear = LATER.plus(Duration.ofDays(365));

    assertThat(sessions.extend(id, nextYear, renewal)).isTrue();
    assertThat(sessions.find(id).orElseThrow())
        .returns(nextYear, Session::expiresAt)
        .returns(null, Session::lastRenewal);
    sessions.end(id, LATER);
    assertThat(sessions.extend(id, nextYear, renewal)).isFalse();
    assertThat(sessions.rotate(id, 1, renewal, nextYear)).isFalse();
  }

  @Test
  void itHasNoDeletedAccountsOrServiceAccountsAndItsChecksGetThreads() {
    Accounts accounts = withDefaults(Accounts.class, world.store.accounts());
    Store store = withDefaults(Store.class, world.store);
    ServiceAccount service = new Staff(world).service("MERCH", ShopSet.ALL);
    Tasks waiting = new Tasks();

    assertThat(accounts.wasDeleted(account)).isFalse();
    assertThat(accounts.wasDeleted(world.account.systemId())).isFalse();
    assertThat(store.deletions().postpone(new Deletions.Pending(world.account, LATER), LATER))
        .isFalse();
    assertThat(store.serviceAccounts().advanceTo(service)).isFalse();
    assertThat(store.serviceAccounts().remove(account, service.id())).isFalse();
    assertThat(
            Decisions.on(store, new Decisions.Threads(Runnable::run, waiting))
                .make(reads -> true, Runnable::run))
        .isNotDone();
    assertThat(waiting.waiting).hasSize(1);
  }

  @Test
  void itTakesNoConnectionAndNoLogoutTokenButItsLoginsWork() {
    Store store = withDefaults(Store.class, world.store);
    World earlier =
        new World(
            world.store,
            store.ssoConnections(),
            store.scimUsers(),
            withDefaults(Sessions.class, world.store.sessions()));

    assertRefused(Reason.NOT_SUPPORTED, () -> new Company(earlier, null));
    assertRefused(
        Reason.NOT_SUPPORTED,
        () ->
            earlier
                .the(EndProviderSessions.class)
                .on(
                    earlier.provider.tokenFor(
                        new LogoutNotice("issuer", "ada", null, earlier.clock.instant()))));
    assertThat(earlier.the(ManageScimToken.class).state(earlier.signedIn(Role.OWNER))).isEmpty();
  }

  @Test
  void itsTrailIsGivenNoNamesAndItNeitherListsThemesNorRenames() {
    AuditTrail trail = withDefaults(AuditTrail.class, world.store.auditTrail());
    Store earlier =
        (Store)
            Proxy.newProxyInstance(
                Store.class.getClassLoader(),
                new Class<?>[] {Store.class},
                (proxy, method, arguments) ->
                    method.getName().equals("auditTrail")
                        ? trail
                        : method.invoke(world.store, arguments));
    SessionActor owner = world.signedIn(Role.OWNER);

    new ChainedJournal(earlier, message -> "hash", event -> {})
        .recordAlways(AuditEvent.by(owner, Action.SHOP_ADDED, "a.test", LATER), () -> {});

    assertThat(trail.last(account).orElseThrow().names()).isEqualTo(DisplayNames.NONE);
    assertRefused(
        Reason.NOT_SUPPORTED,
        () -> withDefaults(Accounts.class, world.store.accounts()).rename(world.account, "Acme"));
    assertRefused(
        Reason.NOT_SUPPORTED,
        () ->
            withDefaults(Histories.class, world.store.histories())
                .themesOf(owner.require(world.store.shops().lookUp(world.shop))));
  }
}
