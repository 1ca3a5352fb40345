package dev.storekey.application.platform;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.session.ConnectionSignOn;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the people of a deleted account are told. */
class NewsOfDeletionTest {
  private final World world = new World(new MemoryStore());
  private final Platform platform = new Platform(world);
  private final AccountId id = world.account.id();
  private final Company acme = new Company(world, "MEMBER");
  private final Identity ada = world.join(Role.MEMBER);
  private final Secret session = world.logIn(ada);
  private final Secret key = world.importKey(KeyScope.READ);
  private final Secret invite =
      Teams.invite(
          world,
          world.the(AuthenticatePerson.class).in(acme.founder),
          Role.MERCH,
          "bo@elsewhere.test");
  private final Identity stranger = Samples.person();

  private Stream<Supplier<?>> waysIn() {
    ConnectionSignOn signOn = world.the(ConnectionSignOn.class);
    return Stream.of(
        () -> world.logIn(ada, null),
        () -> world.logIn(ada, world.account),
        () -> world.logIn(stranger, world.account),
        () -> signInToTheShop(ada),
        () -> world.the(AcceptInvite.class).preview(new Person(stranger, null), invite),
        () -> world.the(AuthenticateBrowser.class).signInWithKey(key, Samples.DEVICE),
        () -> signOn.depart(id, null, "/"),
        () -> signOn.depart(null, new Email("cy@" + acme.domain), "/"),
        () ->
            world
                .the(DeletedAccounts.class)
                .explain((Refusal) catchThrowable(() -> world.actor(session))));
  }

  private IssuedSession signInToTheShop(Identity person) {
    return world
        .the(StartStoreSession.class)
        .start(new Proof.Tokens(world.provider.tokenFor(person), null), world.shop, Samples.DEVICE);
  }

  private static boolean tellsOfDeletion(Supplier<?> way) {
    return catchThrowable(way::get) instanceof Refusal refusal
        && refusal.extensions().containsKey(Account.DELETED)
        && refusal.detail().contains("has been deleted");
  }

  private void delete() {
    platform.startDeleting(world.account);
    world.clock.advance(Duration.ofSeconds(20));
    assertThat(platform.erase()).isEmpty();
  }

  @Test
  void everyWayInSaysSoForThirtyDays() {
    delete();

    world.clock.advance(Duration.ofDays(30).minusMillis(1));
    assertThat(waysIn()).allMatch(NewsOfDeletionTest::tellsOfDeletion);
    assertThat(tellsOfDeletion(() -> world.logIn(stranger, null))).isFalse();
    assertThat(world.the(ListMemberships.class).lastDeletedOf(ada.user())).contains(id);

    world.clock.advance(Duration.ofMillis(1));
    assertThat(waysIn()).noneMatch(NewsOfDeletionTest::tellsOfDeletion);
  }

  @Test
  void itIsSaidFromTheStartOfTheDeletionAndNotOfASuspension() {
    platform.suspend(world.account);
    assertThat(tellsOfDeletion(() -> world.actor(session))).isFalse();

    platform.startDeleting(world.account);

    assertThat(tellsOfDeletion(() -> world.actor(session))).isTrue();
  }

  @Test
  void ofANewAccountWithTheIdOnlyTheOldOnesMembersAreTold() {
    delete();
    platform.provision(id, null);

    assertThat(tellsOfDeletion(() -> world.logIn(ada, world.account))).isTrue();
    assertThat(tellsOfDeletion(() -> world.logIn(stranger, world.account))).isFalse();
    assertThat(world.the(ConnectionSignOn.class).depart(id, null, "/")).isEmpty();
  }

  @Test
  void somebodyWhoHasAnotherAccountIsToldAtItsShopAndAStrangerIsNot() {
    Account other = platform.provision(new AccountId("other"), null);
    world.setRole(other, ada, Role.MEMBER);
    world.setRole(other, stranger, Role.MEMBER);
    delete();

    assertThat(tellsOfDeletion(() -> signInToTheShop(ada))).isTrue();
    assertThat(tellsOfDeletion(() -> signInToTheShop(stranger))).isFalse();
  }

  @Test
  void thePlatformIsToldUntilTheIdIsUsedAgain() {
    KnownAccounts accounts = world.the(KnownAccounts.class);
    FindAccounts find = world.the(FindAccounts.class);
    delete();

    assertThat(assertRefused(Reason.NOT_FOUND, () -> accounts.get(id)).detail())
        .contains("has been deleted");
    assertThat(Stream.of(id.value(), "never", ""))
        .map(query -> find.isOfADeletedAccount(world.operator, query))
        .containsExactly(true, false, false);
    platform.provision(id, null);
    assertThat(find.isOfADeletedAccount(world.operator, id.value())).isFalse();
  }
}
