package dev.storekey.application.session;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final World world = new World();
  private final Identity ada = world.join(Role.MEMBER);

  @Test
  void aLoginCarriesTheRolesScopesTheAccountsIdsAndItsShops() {
    IssuedSession session = world.logIn(ada, null);

    SessionClaims claims = session.claims();
    assertThat(claims.grant())
        .isEqualTo(new Grant(world.account.id(), ScopeRegistry.BUILT_IN.all(), ShopSet.ALL));
    assertThat(claims.systemAccountId()).isEqualTo(world.account.systemId());
    assertThat(claims.cellId()).isEqualTo(new CellId("eu-1"));
    assertThat(world.the(ListSessionShops.class).of(session))
        .containsExactlyInAnyOrder(world.shop, world.otherShop);
    assertThat(world.events)
        .last()
        .satisfies(
            event -> {
              assertThat(event.action()).isEqualTo(Action.SESSION_STARTED);
              assertThat(event.actor()).isEqualTo(ActorId.of(ada.user()));
              assertThat(event.jwtId()).isEqualTo(claims.jwtId());
            });
  }

  @Test
  void theEmailIsTheProvidersOrElseTheMemberships() {
    Email newer = new Email("newer@example.test");

    assertThat(world.logIn(new Identity(ada.user(), newer), null).claims().email())
        .isEqualTo(newer);
    assertThat(world.logIn(new Identity(ada.user(), null), null).claims().email())
        .isEqualTo(ada.email());
  }

  @Test
  void someoneInSeveralAccountsMustChooseButAPendingOneDoesNotCount() {
    Account second = world.newAccount();
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            second.id(),
            ada,
            "OWNER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    assertThat(world.logIn(ada, null).claims().grant().account()).isEqualTo(world.account.id());
    assertRefused(Reason.MEMBERSHIP_PENDING, () -> world.logIn(ada, second));

    world.setRole(second, ada, Role.OWNER);

    assertThat(assertRefused(Reason.ACCOUNT_REQUIRED, () -> world.logIn(ada, null)).extensions())
        .containsEntry(
            "accounts",
            Stream.of(world.account, second).map(each -> each.id().value()).sorted().toList());
  }

  @Test
  void aStrangerAndAPendingMemberAreToldApart() {
    Identity newcomer = Samples.person();
    assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(newcomer, null));

    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            newcomer,
            "MEMBER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    assertRefused(Reason.MEMBERSHIP_PENDING, () -> world.logIn(newcomer, null));
  }

  @Test
  void aJwtFailsFromTheInstantOfItsExpiry() {
    Secret jwt = world.logIn(ada);

    world.clock.advance(Duration.ofHours(2).minusMillis(1));
    assertThat(world.actor(jwt).id()).isEqualTo(ActorId.of(ada.user()));
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> world.actor(jwt));
  }

  @Test
  void renewalChangesOnlyTheJtiAndTheTimesAndEndsADayAfterLogin() {
    IssuedSession first = world.logIn(ada, null);
    Instant login = world.clock.instant();
    IssuedSession latest = first;
    for (int hour = 1; hour < 24; hour++) {
      world.clock.advance(Duration.ofHours(1));
      latest = world.the(RenewSession.class).renew(world.session(latest.jwt()), null);
    }

    assertThat(latest.claims())
        .usingRecursiveComparison()
        .ignoringFields("jwtId", "validity")
        .isEqualTo(first.claims());
    assertThat(latest.claims().jwtId()).isNotEqualTo(first.claims().jwtId());
    Instant cap = login.plus(Duration.ofHours(24));
    assertThat(latest.claims().validity())
        .isEqualTo(new Validity(login, world.clock.instant(), cap));

    SessionActor justInTime = world.session(latest.jwt());
    world.clock.set(cap);
    assertRefused(
        Reason.CREDENTIAL_EXPIRED, () -> world.the(RenewSession.class).renew(justInTime, null));
  }

  @Test
  void aBrowsersJwtIsRenewedInItsLastHalfHourUnlessThatGainsNothing() {
    RenewSession renew = world.the(RenewSession.class);
    Secret jwt = world.logIn(ada);
    world.clock.advance(Duration.ofMinutes(90).minusSeconds(1));
    assertThat(renew.renewIfDue(world.session(jwt), null)).isEmpty();

    for (int renewal = 1; renewal <= 15; renewal++) {
      world.clock.advance(renewal == 1 ? Duration.ofSeconds(1) : Duration.ofMinutes(90));
      jwt = renew.renewIfDue(world.session(jwt), null).orElseThrow().jwt();
    }

    world.clock.advance(Duration.ofMinutes(89));
    assertThat(renew.renewIfDue(world.session(jwt), null)).isEmpty();
  }

  @Test
  void aPromotionDoesNotWidenARenewal() {
    Identity merch = world.join(Role.MERCH);
    Secret jwt = world.logIn(merch);
    world.setRole(world.account, merch, Role.OWNER);

    assertThat(
            world.the(RenewSession.class).renew(world.session(jwt), null).claims().grant().scopes())
        .doesNotContain(SETTINGS_DEPLOY_LIVE);
  }

  @Test
  void aRenewalThatLosesARaceWithLogoutIsRefused() {
    SessionActor underWay = world.session(world.logIn(ada));
    world.the(EndSession.class).current(underWay);

    assertRefused(
        Reason.CREDENTIAL_REVOKED, () -> world.the(RenewSession.class).renew(underWay, null));
  }

  @Test
  void aRenewalOrSwitchThatWasUnderWayDoesNotOutliveTheKillSwitch() {
    SessionActor underWay = world.session(world.logIn(ada));
    Account second = world.newAccount();
    world.setRole(second, ada, Role.MEMBER);
    world.the(RotateSigningKey.class).rotate(world.operator, true);

    Secret renewed = world.the(RenewSession.class).renew(underWay, null).jwt();
    Secret switched =
        world.the(SwitchAccount.class).to(underWay, second.id(), Samples.DEVICE).jwt();

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(renewed));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(switched));
    assertThat(
            world
                .the(ListSessions.class)
                .of(world.session(world.logIn(ada)), PageRequest.first(10))
                .items())
        .hasSize(1);
  }

  @Test
  void switchingTakesTheOtherAccountsRoleAndKeepsTheTimeOfLogin() {
    Account second = world.newAccount();
    world.setRole(second, ada, Role.MERCH);
    IssuedSession first = world.logIn(ada, world.account);
    world.clock.advance(Duration.ofHours(1));

    SessionClaims switched =
        world
            .the(SwitchAccount.class)
            .to(world.session(first.jwt()), second.id(), Samples.DEVICE)
            .claims();

    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            world
                .the(SwitchAccount.class)
                .to(world.session(first.jwt()), world.account.id(), Samples.DEVICE));
    assertThat(switched.grant().account()).isEqualTo(second.id());
    assertThat(switched.grant().scopes()).doesNotContain(SETTINGS_DEPLOY_LIVE);
    assertThat(switched.validity().login()).isEqualTo(first.claims().validity().login());
  }

  @Test
  void aPersonSeesAndEndsTheirOwnLiveSessionsOnly() {
    world.logIn(ada);
    world.clock.advance(Duration.ofHours(2));
    SessionActor laptop = world.session(world.logIn(ada));
    world.clock.advance(Duration.ofSeconds(1));
    SessionActor phone = world.session(world.logIn(ada));
    SessionActor owner = world.signedIn(Role.OWNER);

    assertThat(world.the(ListSessions.class).of(laptop, PageRequest.first(10)).items())
        .extracting(Session::id)
        .containsExactly(phone.login().session(), laptop.login().session());
    assertRefused(
        Reason.NOT_FOUND, () -> world.the(EndSession.class).own(owner, phone.login().session()));

    world.the(EndSession.class).own(laptop, phone.login().session());
    assertThat(world.the(ListSessions.class).of(laptop, PageRequest.first(10)).items())
        .extracting(Session::id)
        .containsExactly(laptop.login().session());
  }
}
