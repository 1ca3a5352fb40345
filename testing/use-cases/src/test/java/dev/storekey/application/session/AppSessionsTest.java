package dev.storekey.application.session;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An app's session that began in the console, or has switched. */
class AppSessionsTest {
  private final MemoryStore store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final World world =
      new World(store, meanwhile.watching(Sessions.class, store.sessions()));
  private final Account other = world.newAccount();
  private final Identity ada = world.setRole(other, world.join(Role.MERCH), Role.MEMBER);
  private final StartSpaSession start = world.the(StartSpaSession.class);
  private final SpendRefreshCookie cookies = world.the(SpendRefreshCookie.class);
  private final IssuedSession console = world.logIn(ada, world.account);
  private final SpaSession app = start.beside(console, Samples.DEVICE).orElseThrow();

  private SpaSession switchTo(Account account, SpaSession from) {
    return world.the(SwitchSpaSession.class).to(from.cookie(), account.id(), Samples.DEVICE);
  }

  private Refusal assertDead(SpaSession session) {
    return assertRefused(
        Reason.INVALID_REFRESH_TOKEN, () -> cookies.refresh(session.cookie(), null));
  }

  @Test
  void onlyARecentLoginToTheConsoleGetsASessionInTheAppAndNoMoreThanItHad() {
    IssuedSession later = world.logIn(ada, world.account);
    world.setRole(world.account, ada, Role.OWNER);
    world.clock.advance(Duration.ofMinutes(4));
    assertThat(start.beside(world.session(app.issued().jwt()), Samples.DEVICE)).isEmpty();

    world.clock.advance(Duration.ofMinutes(11).minusMillis(1));
    assertThat(
            start
                .beside(world.session(later.jwt()), Samples.DEVICE)
                .orElseThrow()
                .issued()
                .claims()
                .grant())
        .isEqualTo(later.claims().grant());
    world.clock.advance(Duration.ofMillis(1));
    assertThat(start.beside(later, Samples.DEVICE)).isEmpty();
  }

  @Test
  void switchingAwayAndBackGainsNothingEvenAfterTheConsolesSessionHasLapsed() {
    SpaSession away = switchTo(other, app);
    world.setRole(world.account, ada, Role.OWNER);
    world.clock.advance(Duration.ofDays(29));

    SpaSession back = switchTo(world.account, away);

    assertThat(back.issued().claims().grant()).isEqualTo(app.issued().claims().grant());
    assertThat(world.session(back.issued().jwt()).isOwner()).isFalse();
    assertThat(back.issued().session().startedAt()).isEqualTo(console.session().startedAt());
  }

  @Test
  void aRefusedSwitchLeavesTheCookieGoodAndOneToTheSameAccountIsARefresh() {
    assertRefused(Reason.NOT_A_MEMBER, () -> switchTo(world.newAccount(), app));
    world.clock.advance(Duration.ofMinutes(1));

    assertThat(switchTo(world.account, app).issued().session().id())
        .isEqualTo(app.issued().session().id());
    assertRefused(
        Reason.SESSION_REQUIRED,
        () ->
            world
                .the(SwitchAccount.class)
                .to(world.session(app.issued().jwt()), other.id(), Samples.DEVICE));
  }

  @Test
  void aSuspendedAccountCanBeLeftAndNotEntered() {
    new Platform(world).suspend(world.account);

    SpaSession away = switchTo(other, app);

    assertRefused(Reason.ACCOUNT_SUSPENDED, () -> switchTo(world.account, away));
    assertThat(cookies.refresh(away.cookie(), null).role()).isEqualTo(Role.MEMBER);
  }

  @Test
  void theCookieThatWasLeftIsRefusedAtOnceAndAfterTheGraceEndsTheLogin() {
    Account third = world.newAccount();
    world.setRole(third, ada, Role.MERCH);
    SpaSession away = switchTo(other, app);
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(app.issued().jwt()));

    world.clock.advance(Duration.ofSeconds(30).minusMillis(1));
    assertThat(assertDead(app).extensions())
        .containsEntry("switched", true)
        .containsEntry("account_id", other.id().value());
    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> switchTo(third, app));
    assertThat(switchTo(other, app).cookie().reveal()).isEqualTo(away.cookie().reveal());

    world.clock.advance(Duration.ofMillis(1));
    assertThat(assertDead(app).extensions()).isEmpty();
    assertDead(away);
    assertThat(world.events).extracting(AuditEvent::action).contains(Action.SESSION_COOKIE_REUSED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSpentCookieCannotSwitchOrRepeatASwitch(boolean holderHasSwitched) {
    SpaSession current = cookies.refresh(app.cookie(), null);
    world.clock.advance(Duration.ofSeconds(30));
    SpaSession latest = holderHasSwitched ? switchTo(other, current) : current;

    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> switchTo(other, app));

    assertDead(latest);
  }

  @Test
  void aSwitchThatStoppedHalfWayCanBeMadeAgain() {
    meanwhile.before(
        "end",
        () -> {
          throw Reason.STORE_UNAVAILABLE.because("Down.");
        });
    assertRefused(Reason.STORE_UNAVAILABLE, () -> switchTo(other, app));
    world.clock.advance(Duration.ofSeconds(30));

    assertThat(switchTo(other, app).role()).isEqualTo(Role.MEMBER);
    assertDead(app);
  }

  @Test
  void aSwitchThatLosesARaceWithLogoutLeavesNoSession() {
    meanwhile.before("add", () -> cookies.logOut(app.cookie()));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> switchTo(other, app));

    assertThat(
            world
                .the(ListSessions.class)
                .of(world.session(world.logIn(ada, other).jwt()), PageRequest.first())
                .items())
        .hasSize(1);
  }

  @Test
  void signingOutOfTheConsoleEndsTheAppsSessionToo() {
    SpaSession away = switchTo(other, app);

    world.the(EndSession.class).wholeLogin(world.session(console.jwt()));

    assertDead(away);
  }

  @Test
  void aTicketFromBeforeASignOutLetsNobodyInAndALaterOneDoes() {
    StartConsoleSession logins = world.the(StartConsoleSession.class);
    Supplier<Secret> ticket =
        () ->
            ((StartConsoleSession.MustChoose)
                    logins.start(
                        new Proof.Tokens(world.provider.tokenFor(ada), null),
                        Samples.DEVICE,
                        StartConsoleSession.Aim.NONE))
                .ticket();
    Secret before = ticket.get();

    cookies.logOut(app.cookie());

    assertRefused(
        Reason.AUTHENTICATION_FAILED, () -> logins.finish(before, other.id(), Samples.DEVICE));
    assertThat(logins.finish(ticket.get(), other.id(), Samples.DEVICE).session().account())
        .isEqualTo(other.id());
  }
}
