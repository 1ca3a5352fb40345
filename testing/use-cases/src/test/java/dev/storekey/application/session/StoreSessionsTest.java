package dev.storekey.application.session;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeIdentityProvider;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoreSessionsTest {
  private final World world = new World();
  private final Identity ada = world.join(Role.OWNER);
  private final String name = ada.user().value();
  private final Proof password = new Proof.Password(name, FakeIdentityProvider.PASSWORD);

  @Test
  void aStoreSessionHoldsOneShopAndNothingAccountWideEvenAfterARenewal() {
    IssuedSession first = logIn(password, world.shop);
    IssuedSession renewed = world.the(RenewSession.class).renew(world.session(first.jwt()), null);
    StoreActor actor = world.actor(renewed.jwt()).requireStore();

    assertThat(renewed.claims().validity().expiresAt())
        .isEqualTo(world.clock.instant().plus(Duration.ofMinutes(30)));
    assertThat(actor.grant())
        .isEqualTo(
            new Grant(
                world.account.id(),
                Set.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE),
                ShopSet.only(world.shop)));
    assertThat(world.the(ReadAccount.class).team(actor, PageRequest.first(9)).items()).hasSize(1);
    assertRefused(Reason.OWNER_REQUIRED, actor::requireOwner);
    assertRefused(
        Reason.SESSION_REQUIRED,
        () -> world.the(SwitchAccount.class).to(actor, world.newAccount().id(), Samples.DEVICE));
    assertRefused(Reason.INVALID_CREDENTIAL, world.actor(world.logIn(ada))::requireStore);
  }

  @Test
  void theShopIsTheOnlyOneOrOneOfThePersonsOwn() {
    assertThat(assertRefused(Reason.STORE_REQUIRED, () -> logIn(password, null)).extensions())
        .containsEntry(
            "stores",
            Stream.of(world.shop, world.otherShop).map(ShopDomain::value).sorted().toList());
    assertRefused(
        Reason.NOT_A_MEMBER,
        () -> logIn(password, world.addShop(world.newAccount(), Samples.domain())));
    assertRefused(Reason.NOT_A_MEMBER, () -> logIn(password, Samples.domain()));

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.otherShop);
    assertThat(world.the(ListSessionShops.class).of(logIn(password, null)))
        .containsExactly(world.shop);
  }

  @Test
  void aStoreSessionDoesNotPassToTheSameDomainRegisteredAgain() {
    Secret jwt = logIn(password, world.shop).jwt();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);

    assertRefused(Reason.SHOP_NOT_OWNED, () -> world.actor(jwt));
  }

  @Test
  void aChallengeIsAnsweredUnderItsOwnUsernameAndWrongAnswersAreCounted() {
    Map<String, Object> challenge =
        assertRefused(
                Reason.CHALLENGE_REQUIRED,
                () ->
                    logIn(
                        new Proof.Password(name, FakeIdentityProvider.PASSWORD_THEN_CODE),
                        world.shop))
            .extensions();
    Secret state = new Secret((String) challenge.get("state"));

    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () ->
            logIn(
                new Proof.Answer(" " + name.toUpperCase(Locale.ROOT), state, new Secret("0")),
                world.shop));
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () -> logIn(new Proof.Answer("bob", state, FakeIdentityProvider.CODE), world.shop));

    assertThat(
            logIn(new Proof.Answer(name, state, FakeIdentityProvider.CODE), world.shop)
                .claims()
                .user())
        .isEqualTo(ada.user());
    assertThat(world.rateLimiter.failures).containsExactly("192.0.2.1 " + name, "192.0.2.1 bob");
  }

  private IssuedSession logIn(Proof proof, ShopDomain shop) {
    return world.the(StartStoreSession.class).start(proof, shop, Samples.DEVICE);
  }

  @Test
  void aStoreSessionDoesNotOpenTheConsole() {
    AuthenticateBrowser browsers = world.the(AuthenticateBrowser.class);
    Actor ofOneShop = browsers.cookie(logIn(password, world.shop).jwt());
    Actor ofTheAccount = browsers.cookie(world.logIn(ada));

    assertRefused(Reason.INVALID_CREDENTIAL, () -> browsers.admitToConsole(ofOneShop));
    assertThat(browsers.admitToConsole(ofTheAccount)).isSameAs(ofTheAccount);
  }
}
