package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.session.EndProviderSessions;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Company;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** Accounts' own identity providers, through the use cases, on the store. */
public interface FederationLaws extends StoreUnderTest {
  @Property(seed = "1")
  @Tag("long")
  default void whateverAConnectionsProviderSignsNothingOutsideItsAccountChangesOrIsRevealed(
      @ForAll boolean sameProvider, @ForAll("intrusions") List<Intruder.Step> steps) {
    Intruder intruder = new Intruder(new World(store()), sameProvider);
    steps.forEach(intruder::take);
    intruder.leftTheNeighbourAsItWas();
  }

  @Provide
  default Arbitrary<List<Intruder.Step>> intrusions() {
    Arbitrary<Integer> choice =
        Arbitraries.integers().between(0, 19).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(Arbitraries.of(Intruder.Move.class), choice, choice)
        .as(Intruder.Step::new)
        .list()
        .ofMinSize(12)
        .ofMaxSize(24);
  }

  @Test
  default void aConnectionIsFoundEveryWayUntilItChangesOrGoes() {
    Company acme = new Company(new World(store()), "MERCH");
    SsoConnections connections = store().ssoConnections();
    acme.scim();
    String second = "bücher." + acme.domain;
    SsoConnection first =
        acme.put(
            new ManageConnections.Order(
                acme.issuer,
                "client '✓",
                new Secret("s"),
                null,
                "oid",
                List.of(acme.domain, second),
                "MEMBER",
                false,
                true));
    SsoConnection withToken =
        first.withScimToken(
            new ScimToken(new Secret("t").hash(), Holder.of(acme.founder), Samples.NOW));

    assertThat(Race.of(6, i -> connections.replace(first, withToken, false)))
        .containsOnlyOnce(SsoConnections.Outcome.REPLACED);
    assertThat(
            List.of(
                connections.of(acme.account.id()),
                connections.find(first.id()),
                connections.withDomain(new EmailDomain(second))))
        .containsOnly(Optional.of(withToken));
    assertThat(connections.withClient(acme.issuer, "client '✓")).containsExactly(withToken);
    assertThat(connections.withClient(acme.issuer, "storekey")).isEmpty();
    assertThat(store().accounts().find(acme.account.id()).orElseThrow().signOn())
        .isEqualTo(new SignOnRule(first.id(), false));
    assertThat(connections.remove(first)).isFalse();

    acme.subjectClaim = "sub";
    acme.connect(null, false);
    assertThat(
            List.of(connections.find(first.id()), connections.withDomain(new EmailDomain(second))))
        .containsOnly(Optional.empty());
    acme.disconnect();
    assertThat(store().accounts().find(acme.account.id()).orElseThrow()).isEqualTo(acme.account);
    assertThat(connections.withDomain(new EmailDomain(acme.domain))).isEmpty();
  }

  @Test
  default void ofManyAccountsThatWantADomainOneGetsItUntilItLetsGo() {
    World world = new World(store());
    List<Company> rivals =
        Stream.generate(() -> new Company(world, world.newAccount(), null)).limit(4).toList();
    String wanted = Samples.domain().value();
    String spare = "a." + wanted;
    BiFunction<Company, List<String>, String> claim =
        (rival, domains) ->
            outcomeOf(
                () ->
                    rival.put(
                        new ManageConnections.Order(
                            rival.issuer,
                            "storekey",
                            null,
                            null,
                            null,
                            domains,
                            null,
                            false,
                            true)));

    List<String> outcomes = Race.of(4, i -> claim.apply(rivals.get(i), List.of(wanted)));

    assertThat(outcomes).containsOnly("done", "name_taken").containsOnlyOnce("done");
    Company winner = rivals.get(outcomes.indexOf("done"));
    Company loser = rivals.get(outcomes.indexOf("name_taken"));
    assertThat(claim.apply(loser, List.of(spare, wanted))).isEqualTo("name_taken");
    assertThat(loser.connection().terms().domainNames()).containsExactly(loser.domain);
    assertThat(claim.apply(winner, List.of(spare))).isEqualTo("done");
    assertThat(claim.apply(loser, List.of(wanted))).isEqualTo("done");
    assertThat(store().ssoConnections().withDomain(new EmailDomain(wanted)))
        .contains(loser.connection());
  }

  @Test
  default void whileEnforcedOnlyTheConnectionsOwnersCountAndTheLastCannotGo() {
    World world = new World(store());
    Company acme = new Company(world, null);
    assertRefused(Reason.LAST_OWNER, () -> acme.connect(null, true));
    List<Teammate> owners = Stream.of("ada", "bob", "eve").map(acme::owner).toList();
    acme.connect(null, true);

    assertThat(
            Race.of(
                3,
                i ->
                    outcomeOf(
                        () ->
                            world
                                .the(ManageTeam.class)
                                .assign(
                                    owners.get(i),
                                    owners.get(i).person().user(),
                                    "MERCH",
                                    null,
                                    null,
                                    Precondition.NONE))))
        .containsOnly("done", "last_owner")
        .containsOnlyOnce("last_owner");
  }

  @Test
  default void enforcingAndTheLastOwnersSteppingDownNeverBothHappen() {
    World world = new World(store());
    Company acme = new Company(world, null);
    for (int round = 0; round < 4; round++) {
      Teammate ada = acme.owner("ada");
      List<Runnable> rivals =
          List.of(
              () -> acme.connect(null, true),
              () ->
                  world
                      .the(ManageTeam.class)
                      .assign(ada, ada.person().user(), "MERCH", null, null, Precondition.NONE));

      assertThat(Race.of(2, i -> outcomeOf(rivals.get(i)))).contains("last_owner");
      assertThat(
              acme.connection().terms().enforced()
                  && !acme.memberOf("ada").orElseThrow().isActiveOwner())
          .isFalse();
      acme.connect(null, false);
    }
  }

  @Test
  default void aNewIssuerEndsTheOldOnesPeopleAndUsersAndTokenAndNobodyElses() {
    World world = new World(store());
    Company acme = new Company(world, "MERCH");
    UserId ada = acme.provision("ada", null).record().user();
    Secret session = acme.logIn("ada");
    SsoConnection old = acme.connection();

    acme.issuer += "/new";
    assertThat(acme.connect("MERCH", false).id()).isNotEqualTo(old.id());

    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(session));
    assertRefused(Reason.INVALID_CREDENTIAL, acme::scim);
    assertThat(memberships().of(ada)).isEmpty();
    assertThat(store().scimUsers().find(acme.account.id(), ada)).isEmpty();
    Provisioner next =
        world
            .the(AuthenticateScimToken.class)
            .bearer(world.the(ManageScimToken.class).create(acme.founder));
    world.the(ProvisionUsers.class).create(next, acme.draft("ada", null, null));
    acme.connect("MEMBER", false);
    assertThat(
            world.the(FindScimUsers.class).one(next, acme.person("ada").user().value()).isActive())
        .isTrue();
  }

  @Test
  default void aLogoutEndsTheSessionsOfItsSidOrElseOfItsSubjectAndNoToken() {
    World world = new World(store());
    Company acme = new Company(world, "MEMBER");
    Function<String, Secret> adaAt =
        sid -> acme.logIn(acme.idToken("ada", acme.person("ada").email(), sid), acme.account.id());
    List<Secret> credentials =
        new ArrayList<>(
            List.of(
                adaAt.apply("desk '✓"),
                adaAt.apply("desk '✓"),
                adaAt.apply(null),
                acme.logIn("bob")));
    credentials.add(world.mint(credentials.get(0), null).text());
    Function<Secret, List<Boolean>> liveAfter =
        token -> {
          world.the(EndProviderSessions.class).on(token);
          return credentials.stream()
              .map(each -> outcomeOf(() -> world.actor(each)).equals("done"))
              .toList();
        };

    assertThat(liveAfter.apply(acme.logoutToken(null, "another"))).containsOnly(true);
    assertThat(liveAfter.apply(acme.logoutToken("ada", "desk '✓")))
        .containsExactly(false, false, true, true, true);
    assertThat(liveAfter.apply(acme.logoutToken("ada", null)))
        .containsExactly(false, false, false, true, true);
  }
}
