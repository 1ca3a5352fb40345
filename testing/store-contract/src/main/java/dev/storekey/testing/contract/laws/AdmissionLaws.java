package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Directories.logInByGroups;
import static dev.storekey.testing.Directories.present;
import static dev.storekey.testing.Directories.rolesOf;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.signup.WelcomeNewcomer;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** Nobody gets in through a refused change, an old token or a race, on the store. */
public interface AdmissionLaws extends StoreUnderTest {
  private static String provision(
      World world, AccountId id, Identity owner, SystemAccountId systemId) {
    return outcomeOf(
        () ->
            world
                .the(ProvisionAccount.class)
                .provision(world.operator, new ProvisionAccount.Order(id, owner, null, systemId)));
  }

  @Property(seed = "1")
  @Tag("long")
  default void nobodyGetsInWhomTheModelKeepsOut(
      @ForAll TeamHistory.Source source,
      @ForAll("providerClocks") int secondsAhead,
      @ForAll("teamHistories") List<TeamHistory.Step> steps) {
    TeamHistory history = new TeamHistory(store(), source, Duration.ofSeconds(secondsAhead));
    steps.forEach(history::takeAndCheck);
  }

  @Provide
  default Arbitrary<Integer> providerClocks() {
    return Arbitraries.of(0, 30, 60, -30);
  }

  @Provide
  default Arbitrary<List<TeamHistory.Step>> teamHistories() {
    Arbitrary<Integer> choice =
        Arbitraries.integers().between(0, 11).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(
            Arbitraries.of(TeamHistory.Move.class),
            Arbitraries.of(0, 0, 1),
            choice,
            Arbitraries.of(TeamHistory.Outage.class)
                .flatMap(outage -> Arbitraries.of(TeamHistory.Outage.NONE, outage)))
        .as(TeamHistory.Step::new)
        .list()
        .ofMinSize(20)
        .ofMaxSize(40);
  }

  @Test
  default void aRefusedProvisioningGivesItsOwnerNoWayIntoALaterAccountOfThatName() {
    World world = new World(store(), new FakeGroups());
    AccountId id = new AccountId(Samples.unique("globex-"));
    Identity refused = Samples.person();
    Identity founder = Samples.person();

    assertThat(provision(world, id, refused, world.account.systemId())).isEqualTo("name_taken");
    assertThat(provision(world, id, founder, null)).isEqualTo("done");
    logInByGroups(world, refused);
    logInByGroups(world, founder);

    assertThat(rolesOf(world, refused)).isEmpty();
    assertThat(rolesOf(world, founder)).containsExactly(Role.OWNER);
  }

  @Test
  default void aMemberEditThatTheStoreFailsAdmitsNobody() {
    Meanwhile meanwhile = new Meanwhile();
    World world =
        new World(
            store(),
            new FakeGroups(),
            meanwhile.watching(MembershipStates.class, store().membershipStates()));
    Identity bob = Samples.person();
    meanwhile.failNext("replace");

    assertRefused(Reason.STORE_UNAVAILABLE, () -> world.setRole(world.account, bob, Role.MERCH));
    logInByGroups(world, bob);

    assertThat(rolesOf(world, bob)).isEmpty();
  }

  @Test
  default void aProvisioningWhoseGroupCallFailsIsFinishedByARepeat() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    AccountId id = new AccountId(Samples.unique("globex-"));
    Identity founder = Samples.person();
    groups.beforeChange = groups::goDown;

    assertThat(provision(world, id, founder, null)).isEqualTo("upstream_unavailable");
    groups.comeBack();
    logInByGroups(world, founder);
    assertThat(provision(world, id, founder, null)).isEqualTo("done");

    assertThat(groups.of(founder.user())).containsExactly(id);
    assertThat(rolesOf(world, founder)).containsExactly(Role.OWNER);
  }

  @Test
  default void aChangeOfRoleDoesNotReviveTheTokensOfAnUnconfirmedMember() {
    World world = new World(store(), new FakeGroups(), new MirrorAge(Duration.ofDays(7)));
    Identity bob = world.join(Role.MEMBER);
    Secret token = world.mint(world.logIn(bob), ShopSet.ALL).text();
    world.clock.advance(Duration.ofDays(7));

    world
        .the(ManageTeam.class)
        .assign(teammate(world, Role.OWNER), bob.user(), "MERCH", null, null, Precondition.NONE);
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token));

    logInByGroups(world, bob);
    assertThat(world.actor(token).display()).contains("ci");
  }

  @Test
  default void aTokenFromBeforeARemovalDoesNotUndoItThoughTheProvidersClockIsFast() {
    FakeGroups groups = new FakeGroups();
    groups.clockAhead = Duration.ofSeconds(30);
    World world = new World(store(), groups);
    Identity bob = world.join(Role.MERCH);
    UnaryOperator<IdentityProvider> oldToken = groups.inNewToken(world, bob);

    world.remove(bob);
    world.clock.advance(Duration.ofMinutes(10));
    present(world, bob, oldToken);
    assertThat(rolesOf(world, bob)).isEmpty();

    groups.add(world.account.id(), bob.user());
    logInByGroups(world, bob);
    assertThat(rolesOf(world, bob)).as("added at the provider since").containsExactly(Role.MEMBER);
  }

  @Test
  default void anAcceptThatLandsInTheMiddleOfARemovalDoesNotReadmit() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Secret invite = invite(world, teammate(world, Role.OWNER), Role.MERCH, null);
    Identity bob = Samples.person();
    groups.afterChange =
        () -> {
          groups.comeBack();
          assertThat(accept(world, bob, invite)).isEqualTo("done");
        };

    world.remove(bob);
    world.clock.advance(Duration.ofMinutes(10));
    logInByGroups(world, bob);

    assertThat(rolesOf(world, bob)).isEmpty();
  }

  @Test
  default void aFounderKeepsTheirWorkspaceUntilItsGroupCanShowInAToken() {
    FakeGroups groups = new FakeGroups();
    World world =
        new World(
            store(),
            groups,
            new SignUpSettings(true, SignUpSettings.NO_CAP, SignUpSettings.NO_CAP, List.of()));
    Identity founder = Samples.person();
    world.the(WelcomeNewcomer.class).welcome(founder);
    Set<AccountId> added = Set.copyOf(groups.of(founder.user()));
    logInByGroups(world, founder);

    // A sign-in that was under way gets a later token, with the groups that it began with.
    groups.of(founder.user()).clear();
    logInByGroups(world, founder);
    groups.of(founder.user()).addAll(added);
    logInByGroups(world, founder);

    assertThat(rolesOf(world, founder)).containsExactly(Role.OWNER);
  }

  @Test
  default void anAddThatLandsAfterARemovalAndLosesItsReplyIsUndone() {
    FakeGroups groups = new FakeGroups();
    World world = new World(store(), groups);
    Identity bob = world.join(Role.MERCH);
    Runnable removeDuringTheAdd =
        () -> {
          groups.comeBack();
          world.setRole(world.account, bob, Role.MERCH);
          world.remove(bob);
          groups.afterChange =
              () -> {
                throw Reason.UPSTREAM_UNAVAILABLE.because("The reply was lost.");
              };
        };
    groups.beforeChange = () -> groups.beforeChange = removeDuringTheAdd;

    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> world.setRole(world.account, bob, Role.MERCH));
    world.clock.advance(Duration.ofMinutes(10));
    logInByGroups(world, bob);

    assertThat(rolesOf(world, bob)).isEmpty();
  }
}
