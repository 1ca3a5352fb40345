package dev.storekey.application.authentication.decisions;

import static dev.storekey.testing.Bearer.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.PathPattern;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.RequestPath;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Tasks;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BatchedDecisionsTest {
  private final World world = new World();
  private final FakeFacts facts = new FakeFacts(world.store, 100, 4);
  private final Tasks senders = new Tasks();
  private final Tasks home = new Tasks();
  private final Decisions decisions =
      new BatchedDecisions(facts, new Decisions.Threads(senders, senders));

  private CompletableFuture<Permit> begin(Secret credential) {
    return decisions.make(Bearer.check(world, credential), home);
  }

  private String decide(Secret credential) {
    facts.reads.clear();
    CompletableFuture<Permit> decision = begin(credential);
    Tasks.finish(senders, home);
    return outcomeOf(decision);
  }

  @ParameterizedTest
  @EnumSource
  void aFirstUseTakesTwoRoundTripsAtMostAndEachLaterOneTakesOne(Bearer bearer) {
    Bearer.Issued issued = bearer.issueIn(world);

    assertThat(decide(issued.credential())).isEqualTo("done");
    assertThat(facts.reads).hasSize(bearer.name().endsWith("SESSION") ? 1 : 2);
    assertThat(decide(issued.credential())).isEqualTo("done");
    assertThat(facts.reads).hasSize(1);

    issued.takeAway().run();
    assertThat(decide(issued.credential())).isNotEqualTo("done");
    assertThat(facts.reads).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsRememberedDecidesNothingUntilAReadHasConfirmedIt(Bearer bearer) {
    facts.remembers = true;
    Bearer.Issued issued = bearer.issueIn(world);
    assertThat(decide(issued.credential())).isEqualTo("done");

    CompletableFuture<Permit> again = begin(issued.credential());
    assertThat(again).isNotDone();
    Tasks.finish(senders, home);
    assertThat(outcomeOf(again)).isEqualTo("done");

    issued.takeAway().run();
    assertThat(decide(issued.credential())).isNotEqualTo("done");
    assertThat(facts.reads).hasSize(1);
  }

  @Test
  void aRunOnOutdatedFactsHasNoEffectsAndOneOnCurrentFactsIsTheOnlyRun() {
    facts.remembers = true;
    Identity person = world.join(Role.MEMBER);
    Fact.OfMember fact = new Fact.OfMember(world.account.id(), person.user());
    List<String> log = new ArrayList<>();
    Runnable ask =
        () -> {
          log.clear();
          CompletableFuture<Boolean> decision =
              decisions.make(
                  reads -> {
                    boolean member = reads.get(fact).isPresent();
                    log.add("ran on " + member);
                    reads.afterwards(() -> log.add("effect of " + member));
                    return member;
                  },
                  home);
          Tasks.finish(senders, home);
          assertThat(decision).isCompleted();
        };

    ask.run();
    ask.run();
    assertThat(log).containsExactly("ran on true", "effect of true");

    world.remove(person);
    ask.run();
    assertThat(log).containsExactly("ran on true", "ran on false", "effect of false");
  }

  @Test
  void anUnknownCredentialCostsOneRoundTripAndAMalformedTokenNone() {
    Secret elsewhere = Bearer.TOKEN.issueIn(new World()).credential();
    for (Secret unknown : List.of(elsewhere, new Secret("junk"))) {
      assertThat(decide(unknown)).isEqualTo("invalid_credential");
      assertThat(facts.reads).hasSize(1);
    }
    assertThat(decide(new Secret("mqsft_junk"))).isEqualTo("invalid_credential");
    assertThat(facts.reads).isEmpty();
  }

  @Test
  void checksThatArriveTogetherShareOneReadOfTheirAccountAndShop() {
    List<CompletableFuture<Permit>> checks =
        Stream.generate(() -> begin(world.logIn(world.join(Role.MEMBER)))).limit(10).toList();

    Tasks.finish(senders, home);

    assertThat(checks).extracting(Bearer::outcomeOf).containsOnly("done");
    assertThat(facts.reads).singleElement().extracting(Set::size).isEqualTo(10 * 2 + 4);
  }

  @Test
  void theShopInAGuardedPathIsReadWithTheCredential() {
    Rule rule =
        new Rule(
            Set.of(),
            PathPattern.parse("/orders/{shop}"),
            Set.of(Scope.SETTINGS_READ),
            Rule.ANY_CREDENTIAL);
    World guarded = new World(world.store, Policy.NONE.withRule(rule));
    GuardedRequest request =
        new GuardedRequest("GET", RequestPath.parse("/orders/" + guarded.shop.value()));
    GuardRequest.Presented session =
        new GuardRequest.Presented(guarded.logIn(guarded.join(Role.MERCH)), false);

    CompletableFuture<Optional<Permit>> decision =
        decisions.make(
            reads -> guarded.the(GuardRequest.class).decide(request, () -> session, reads), home);
    Tasks.finish(senders, home);

    assertThat(decision.join()).isPresent();
    assertThat(facts.reads).hasSize(1);
  }

  @Test
  void aCheckNeverJoinsAReadThatHasBeenSent() {
    Bearer.Issued session = Bearer.SESSION.issueIn(world);
    List<CompletableFuture<Permit>> checks = new ArrayList<>(List.of(begin(session.credential())));
    facts.meanwhile =
        () -> {
          facts.meanwhile = () -> {};
          session.takeAway().run();
          checks.add(begin(session.credential()));
        };

    Tasks.finish(senders, home);

    assertThat(checks).extracting(Bearer::outcomeOf).containsExactly("done", "credential_revoked");
  }

  @Test
  void aDamagedRecordFailsOnlyTheCheckThatNeedsIt() {
    Identity unlucky = world.join(Role.MEMBER);
    facts.damaged.add(new Fact.OfMember(world.account.id(), unlucky.user()));
    facts.damaged.add(new Fact.OfRoles(world.account.id()));
    List<CompletableFuture<Permit>> checks =
        List.of(begin(world.logIn(unlucky)), begin(world.logIn(world.join(Role.MEMBER))));

    Tasks.finish(senders, home);

    assertThat(facts.reads).hasSize(1);
    assertThat(checks).extracting(Bearer::outcomeOf).containsExactly("store_unavailable", "done");
  }

  @Test
  void aLegacyKeysUseIsCountedOnceThoughItsDecisionIsRunSeveralTimes() {
    assertThat(decide(world.importKey(KeyScope.READ))).isEqualTo("done");

    assertThat(world.the(LegacyUsage.class).ofAccount(world.account.systemId()))
        .singleElement()
        .extracting(use -> use.tally().requests())
        .isEqualTo(1L);
  }

  @Test
  void aCheckThatIsNeverAnsweredIsRefusedAsTimePasses() {
    CompletableFuture<Permit> check = begin(Bearer.TOKEN.issueIn(world).credential());

    IntStream.range(0, SharedReads.DEADLINE_TICKS).forEach(any -> decisions.tick());
    Tasks.finish(home);

    assertThat(outcomeOf(check)).isEqualTo("store_unavailable");
  }

  @ParameterizedTest
  @CsvSource({"4, done", "5, store_unavailable"})
  void aFactThatIsPutOffIsAskedForAgainAtEachTickAndHoldsUpNobodyElse(int times, String outcome) {
    Identity unlucky = world.join(Role.MEMBER);
    Fact<?> busy = new Fact.OfMember(world.account.id(), unlucky.user());
    facts.throttled.add(busy);
    CompletableFuture<Permit> waits = begin(world.logIn(unlucky));
    assertThat(decide(world.logIn(world.join(Role.MEMBER)))).isEqualTo("done");

    for (int retry = 1; retry <= BatchedDecisions.RETRIES; retry++) {
      assertThat(waits).isNotDone();
      facts.throttled.removeIf(any -> facts.reads.size() == times);
      decisions.tick();
      Tasks.finish(senders, home);
    }

    assertThat(outcomeOf(waits)).isEqualTo(outcome);
    assertThat(facts.reads).hasSize(BatchedDecisions.RETRIES + 1).last().isEqualTo(Set.of(busy));
  }

  @Test
  void aJobsTokenTakesOneRoundTripAgainOnceItsTrustHasBeenAdopted() {
    Secret token = Bearer.JOB_TOKEN.issueIn(world).credential();
    decide(token);
    world
        .the(ManageTrusts.class)
        .adopt(world.signedIn(Role.OWNER), world.store.trusts().of(world.account.id()).get(0).id());

    for (int roundTrips : List.of(2, 1, 1)) {
      assertThat(decide(token)).isEqualTo("done");
      assertThat(facts.reads).hasSize(roundTrips);
    }
  }

  @Test
  void anErrorFailsItsOwnDecisionAndUsesUpNoRead() {
    Secret session = Bearer.SESSION.issueIn(world).credential();
    facts.meanwhile =
        () -> {
          throw new LinkageError("broken");
        };
    for (int i = 0; i <= facts.maxReads(); i++) {
      CompletableFuture<Permit> check = begin(session);
      Tasks.finish(senders, home);
      assertThat(check).isCompletedExceptionally();
    }

    assertThat(
            decisions.make(
                reads -> {
                  throw new LinkageError("broken");
                },
                home))
        .isCompletedExceptionally();
  }

  @Test
  void anEffectRunsOnceThoughItsDecisionRunsSeveralTimesAndEndsInARefusal() {
    List<String> effects = new ArrayList<>();
    var decision =
        decisions.make(
            reads -> {
              reads.afterwards(() -> effects.add("noted"));
              reads.get(new Fact.OfAccount(world.account.id()));
              reads.get(new Fact.OfShop(world.shop));
              assertThat(effects).isEmpty();
              throw Reason.NOT_FOUND.because("No.");
            },
            home);

    Tasks.finish(senders, home);

    assertThat(Bearer.outcomeOf(decision)).isEqualTo("not_found");
    assertThat(effects).containsExactly("noted");
  }
}
