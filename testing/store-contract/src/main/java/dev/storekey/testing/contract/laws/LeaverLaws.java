package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeIdentityProvider;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A session that has been ended stays ended, and a login gains nothing later. */
public interface LeaverLaws extends StoreUnderTest {
  @Test
  default void aLogoutWithASidThatNoSessionHasEndsThePersonsSessionsThatHaveNone() {
    World world = new World(store());
    Company acme = new Company(world, "MEMBER");
    Secret without =
        acme.logIn(acme.idToken("ada", acme.person("ada").email(), null), world.account.id());
    List<Secret> others = List.of(acme.logIn("ada"), acme.logIn("bob"));

    world.the(EndProviderSessions.class).on(acme.logoutToken("ada", "given only at logout"));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(without));
    assertThat(others).extracting(jwt -> outcomeOf(() -> world.actor(jwt))).containsOnly("done");
  }

  @Test
  default void anIdentityTokenFromBeforeALogoutStartsNoSession() {
    World world = new World(store());
    Company acme = new Company(world, "MEMBER");
    Identity bob = world.join(Role.MEMBER);
    Secret adas = acme.idToken("ada");
    Secret bobs = world.provider.tokenFor(bob);
    world.clock.advance(Duration.ofSeconds(1));

    world.the(EndProviderSessions.class).on(acme.logoutToken(null, "ada"));
    world
        .the(EndProviderSessions.class)
        .on(
            world.provider.tokenFor(
                new LogoutNotice(
                    FakeIdentityProvider.ISSUER, bob.user().value(), null, world.clock.instant())));
    world.clock.advance(Duration.ofSeconds(1));

    Stream.of(adas, bobs)
        .forEach(
            token ->
                assertRefused(
                    Reason.CREDENTIAL_REVOKED, () -> acme.logIn(token, world.account.id())));
    assertThat(Stream.of(acme.logIn("ada"), world.logIn(bob)))
        .extracting(jwt -> outcomeOf(() -> world.actor(jwt)))
        .containsOnly("done");
  }

  @Test
  default void aLoginByKeyEndsAtItsSignOutAndNoOtherDoes() {
    World world = new World(store());
    AuthenticateBrowser browsers = world.the(AuthenticateBrowser.class);
    Secret key = world.importKey(KeyScope.READ_WRITE);
    Secret cookie = browsers.signInWithKey(key, Samples.DEVICE);
    Secret another = browsers.signInWithKey(key, Samples.DEVICE);

    browsers.signOutOfKey((LegacyActor) browsers.cookie(cookie), cookie);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> browsers.cookie(cookie));
    assertThat(browsers.cookie(another).tenant()).isEqualTo(world.account.tenant());
  }

  @Test
  default void theKillSwitchOfOneNodeHoldsOnAnotherThatHasNotReadTheRingAgain() {
    World node = new World(store());
    Identity ada = node.join(Role.OWNER);
    Secret jwt = node.logIn(ada);

    World other = new World(store());
    other.the(RotateSigningKey.class).rotate(other.operator, true);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> node.mint(jwt, null));
    assertThat(outcomeOf(() -> node.mint(node.logIn(ada), null))).isEqualTo("done");
  }

  @Test
  default void aLoginGainsNothingFromAPromotionBySwitchingAwayAndBack() {
    World world = new World(store());
    Staff staff = new Staff(world);
    Identity bob = staff.hire("MERCH", ShopSet.only(world.shop));
    Account elsewhere = world.newAccount();
    world.setRole(elsewhere, bob, Role.MERCH);
    SessionActor first = world.session(world.logIn(bob));

    staff.put(bob, "OWNER", null);
    SessionActor back = switched(world, switched(world, first, elsewhere), world.account);

    assertThat(back.grant()).isEqualTo(first.grant());
    assertRefused(Reason.OWNER_REQUIRED, back::requireOwner);
  }

  @Test
  default void aLoginReturnsToAnAccountThatItLeftButNotToOneWhereItWasRevoked() {
    World world = new World(store());
    Identity bob = world.join(Role.MEMBER);
    Account elsewhere = world.newAccount();
    world.setRole(elsewhere, bob, Role.MERCH);
    SessionActor away =
        world.session(
            world
                .the(SwitchAccount.class)
                .leaving(world.session(world.logIn(bob)), elsewhere.id(), Samples.DEVICE)
                .jwt());
    SessionActor back = switched(world, away, world.account);

    world.the(EndSession.class).anybodys(world.signedIn(Role.OWNER), back.login().session());

    assertRefused(Reason.ACCESS_REVOKED, () -> switched(world, away, world.account));
    assertThat(outcomeOf(() -> world.logIn(bob))).isEqualTo("done");
  }

  private static SessionActor switched(World world, SessionActor from, Account to) {
    return world.session(world.the(SwitchAccount.class).to(from, to.id(), Samples.DEVICE).jwt());
  }
}
