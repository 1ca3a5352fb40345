package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.SwitchSpaSession;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The life of a refresh cookie, through the use cases, on the store. */
public interface RefreshLaws extends StoreUnderTest {

  private static SpaSession logIn(World world, Identity person) {
    return world
        .the(StartSpaSession.class)
        .start(new Proof.Tokens(world.provider.tokenFor(person), null), null, null, Samples.DEVICE);
  }

  private static SpaSession refresh(World world, SpaSession from) {
    return world.the(SpendRefreshCookie.class).refresh(from.cookie(), null);
  }

  private static void assertDead(World world, SpaSession session) {
    assertRefused(Reason.INVALID_REFRESH_TOKEN, () -> refresh(world, session));
  }

  @Test
  default void everyoneWhoPresentsOneCookieWithinTheGraceGetsOneSuccessor() {
    World world = new World(store());
    SpaSession first = logIn(world, world.join(Role.MEMBER));

    List<SpaSession> raced = Race.of(20, i -> refresh(world, first));
    world.clock.advance(Duration.ofSeconds(30).minusMillis(1));

    String successor = refresh(world, first).cookie().reveal();
    assertThat(raced)
        .extracting(each -> each.cookie().reveal())
        .containsOnly(successor)
        .doesNotContain(first.cookie().reveal());
    assertThat(refresh(world, raced.get(0)).cookie().reveal()).isNotEqualTo(successor);
  }

  @Test
  default void aReplayAfterTheGraceEndsThatSessionAndNoOther() {
    World world = new World(store());
    Identity ada = world.join(Role.MEMBER);
    SpaSession stolen = logIn(world, ada);
    SpaSession other = logIn(world, ada);
    SpaSession current = refresh(world, stolen);
    world.clock.advance(Duration.ofSeconds(30));

    assertDead(world, stolen);

    assertDead(world, current);
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(current.issued().jwt()));
    assertThat(world.actor(refresh(world, other).issued().jwt()).id())
        .isEqualTo(ActorId.of(ada.user()));
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsOnlyOnce(Action.SESSION_COOKIE_REUSED);
  }

  @Test
  default void aForgedCookieEndsNothingAndTheJwtAloneRenewsNothing() {
    World world = new World(store());
    SpaSession session = logIn(world, world.join(Role.MEMBER));
    Secret forged = new Secret(session.cookie().reveal().replace(".1.", ".0."));

    assertRefused(
        Reason.INVALID_REFRESH_TOKEN,
        () -> world.the(SpendRefreshCookie.class).refresh(forged, null));
    world.the(SpendRefreshCookie.class).logOut(forged);

    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () -> world.the(RenewSession.class).renew(world.session(session.issued().jwt()), null));
    assertThat(refresh(world, session).role()).isEqualTo(Role.MEMBER);
  }

  @Test
  default void everyoneWhoMakesOneSwitchWithinTheGraceGetsOneSuccessor() {
    World world = new World(store());
    Identity ada = world.join(Role.MEMBER);
    SpaSession left = logIn(world, ada);
    Account other = world.newAccount();
    world.setRole(other, ada, Role.MERCH);

    List<SpaSession> raced =
        Race.of(
            6,
            i -> world.the(SwitchSpaSession.class).to(left.cookie(), other.id(), Samples.DEVICE));

    assertThat(raced)
        .extracting(each -> each.cookie().reveal())
        .containsOnly(raced.get(0).cookie().reveal());
    assertThat(
            world
                .the(ListSessions.class)
                .of(world.session(raced.get(0).issued().jwt()), PageRequest.first())
                .items())
        .hasSize(1);
    assertDead(world, left);
    assertThat(refresh(world, raced.get(0)).role()).isEqualTo(Role.MERCH);
  }

  @Test
  default void anAppsLogoutEndsItsLoginInEveryAccountAndNoOtherLogin() {
    World world = new World(store());
    Identity ada = world.join(Role.MEMBER);
    Account other = world.newAccount();
    world.setRole(other, ada, Role.MERCH);
    Secret anotherLogin = world.logIn(ada);
    IssuedSession console = world.logIn(ada, world.account);
    SpaSession first =
        world.the(StartSpaSession.class).beside(console, Samples.DEVICE).orElseThrow();
    SpaSession second =
        world.the(SwitchSpaSession.class).to(first.cookie(), other.id(), Samples.DEVICE);

    world.the(SpendRefreshCookie.class).logOut(first.cookie());

    assertDead(world, second);
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(console.jwt()));
    assertThat(world.actor(anotherLogin).id()).isEqualTo(ActorId.of(ada.user()));
  }

  @Test
  default void aCookieSlidesThirtyDaysAtATimeUpToNinetyAndNeverWidens() {
    World world = new World(store());
    Identity ada = world.join(Role.MERCH);
    SpaSession idle = logIn(world, ada);
    SpaSession busy = logIn(world, ada);
    world.setRole(world.account, ada, Role.OWNER);

    for (int month = 0; month < 3; month++) {
      world.clock.advance(Duration.ofDays(30).minusSeconds(1));
      busy = refresh(world, busy);
    }

    assertDead(world, idle);
    assertThat(busy.issued().claims().grant()).isEqualTo(idle.issued().claims().grant());
    assertThat(busy.cookieLifetime()).hasSeconds(3);
    world.clock.advance(Duration.ofSeconds(3));
    assertDead(world, busy);
  }

  @Test
  default void aRemovalAndTheKillSwitchEndCookiesToo() {
    World world = new World(store());
    Identity ada = world.join(Role.MEMBER);
    SpaSession before = logIn(world, ada);
    world.remove(ada);
    SpaSession after = logIn(world, world.setRole(world.account, ada, Role.MEMBER));
    assertDead(world, before);

    world.the(RotateSigningKey.class).rotate(world.operator, true);

    assertDead(world, after);
  }
}
