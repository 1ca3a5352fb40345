package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The caps, the ways past them and the welcome, on the store. */
public interface SignUpLaws extends StoreUnderTest {
  private World full() {
    BlockedDomains blocked = () -> Set.of("trash.test");
    return new World(
        store(),
        blocked,
        new SignUpSettings(true, SignUpSettings.NO_CAP, 0, List.of(new Secret("code").hash())));
  }

  private static String signUp(World world, Email email) {
    return outcomeOf(() -> world.the(ScreenSignUp.class).admit(email, null));
  }

  @Test
  default void aCodeLetsItsAddressHoweverTypedPastTheCapsForAnHour() {
    World world = full();
    SignUpPasses passes = world.the(SignUpPasses.class);
    Email email = Samples.person().email();
    Email disposable = new Email("a@trash.test");

    assertRefused(
        Reason.SIGN_UP_REFUSED,
        () -> passes.giveForCode(email, new Secret("guess"), Samples.DEVICE));
    assertThat(world.rateLimiter.failures).containsExactly("sign-up 192.0.2.1");
    assertThat(signUp(world, email)).isEqualTo("sign_up_refused");
    passes.giveForCode(
        new Email(email.value().toUpperCase(Locale.ROOT)), new Secret("code"), Samples.DEVICE);
    passes.giveForCode(disposable, new Secret("code"), Samples.DEVICE);

    world.clock.advance(Duration.ofHours(1).minusMillis(1));
    assertThat(
            Stream.of(email, disposable, Samples.person().email()).map(each -> signUp(world, each)))
        .containsExactly("done", "sign_up_refused", "sign_up_refused");
    world.clock.advance(Duration.ofMillis(1));
    assertThat(signUp(world, email)).isEqualTo("sign_up_refused");
  }

  @Test
  default void aOneUseInviteLetsOneOfManyRacersPastTheCapsAndCanStillBeAccepted() {
    World world = full();
    Secret invite = invite(world, teammate(world, Role.OWNER), null, null);
    List<Identity> people = Stream.generate(Samples::person).limit(8).toList();
    people.forEach(
        person ->
            world.the(SignUpPasses.class).giveForInvite(person.email(), invite, Samples.DEVICE));

    List<String> outcomes = Race.of(8, i -> signUp(world, people.get(i).email()));

    assertThat(outcomes).containsOnly("done", "sign_up_refused").containsOnlyOnce("done");
    Identity winner = people.get(outcomes.indexOf("done"));
    assertThat(signUp(world, winner.email())).isEqualTo("done");
    assertThat(accept(world, winner, invite)).isEqualTo("done");
  }

  @Test
  default void anInviteThatIsForgedAnothersOrDeadGetsNobodyPastTheCaps() {
    World world = full();
    Teammate owner = teammate(world, Role.OWNER);
    Email email = Samples.person().email();
    Secret own = invite(world, owner, null, email.value());
    Function<Secret, String> show =
        text ->
            outcomeOf(
                () -> world.the(SignUpPasses.class).giveForInvite(email, text, Samples.DEVICE));

    assertThat(
            Stream.of(
                    new Secret(own.reveal().substring(0, 33) + "0".repeat(64)),
                    invite(world, owner, null, "other@example.test"),
                    own)
                .map(show))
        .containsExactly("invalid_invite", "sign_up_refused", "done");
    world.remove(owner.person().identity());

    assertThat(signUp(world, email)).isEqualTo("sign_up_refused");
    assertThat(show.apply(own)).isEqualTo("invite_expired");
  }

  @Test
  default void aLoginAddsTheSandboxThatAFailedTriggerDidNotAndNeverOneThatWasDeleted() {
    World world = full();
    Identity ada = Samples.person();
    Shops down =
        (Shops)
            Proxy.newProxyInstance(
                Shops.class.getClassLoader(),
                new Class<?>[] {Shops.class},
                (proxy, method, arguments) -> {
                  throw Store.unavailable(new IOException("down"));
                });
    WelcomeNewcomer failing =
        new WelcomeNewcomer(
            store().accounts(),
            memberships(),
            down,
            Groups.NONE,
            world.the(SignUpSettings.class),
            world.the(Journal.class),
            Samples.ENTROPY,
            world.clock,
            new KnownAccounts(store().accounts()),
            world.the(DeletedAccounts.class),
            world.the(GroupSync.class));
    assertRefused(Reason.STORE_UNAVAILABLE, () -> failing.welcome(ada));
    Account own =
        store().accounts().find(memberships().of(ada.user()).get(0).account()).orElseThrow();
    IdentityProvider provider =
        world.the(WelcomeNewcomer.class).atLoginTo(world.provider, UnaryOperator.identity());

    provider.verifyLogin(world.provider.tokenFor(ada), null);

    List<Shop> shops = new OwnedShops(store().shops()).ownedBy(own.systemId());
    assertThat(shops).extracting(Shop::name).containsExactly("Sandbox");

    world.the(ManageShops.class).remove(world.operator, own.id(), shops.get(0).domain());
    provider.verifyLogin(world.provider.tokenFor(ada), null);
    world.the(WelcomeNewcomer.class).welcome(ada);

    assertThat(new OwnedShops(store().shops()).ownedBy(own.systemId())).isEmpty();
  }

  @Test
  default void anAddressHasItsLatestPassUntilThatExpires() {
    SignUps signUps = store().signUps();
    Email email = Samples.person().email();
    Instant end = Samples.NOW.plusSeconds(5);

    for (SignUps.Pass pass : List.of(new SignUps.Pass("an-invite"), new SignUps.Pass(null))) {
      signUps.putPass(email, pass, Samples.NOW, end);
      assertThat(signUps.passOf(email, end.minusMillis(1))).contains(pass);
    }
    assertThat(signUps.passOf(email, end)).isEmpty();
    assertThat(signUps.passOf(Samples.person().email(), Samples.NOW)).isEmpty();
  }

  @Test
  default void racersForTheLastPlacesUnderACapGetJustThoseAndARepeatOrACodeTakesNone() {
    long cap = store().signUps().count().total() + 3;
    BlockedDomains blocked = () -> Set.of("trash.test");
    ScreenSignUp screen =
        new World(
                store(),
                blocked,
                new SignUpSettings(
                    true, SignUpSettings.NO_CAP, cap, List.of(new Secret("code").hash())))
            .the(ScreenSignUp.class);
    List<Email> emails = Stream.generate(() -> Samples.person().email()).limit(8).toList();

    List<String> outcomes = Race.of(8, i -> outcomeOf(() -> screen.admit(emails.get(i), null)));

    assertThat(outcomes).filteredOn("done"::equals).hasSize(3);
    screen.admit(emails.get(outcomes.indexOf("done")), null);
    screen.admit(Samples.person().email(), new Secret("code"));
    assertRefused(
        Reason.SIGN_UP_REFUSED,
        () -> screen.admit(new Email("a@x.TRASH.test."), new Secret("code")));
    assertThat(store().signUps().count().total()).isEqualTo(cap);
  }
}
