package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Bearer.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeFacts;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Decisions that are made in the store's own way: in one local read, or in batches. */
public interface DecisionLaws extends StoreUnderTest {

  @ParameterizedTest
  @EnumSource
  default void aDecisionIsThatOfThePortsAndFollowsAWriteAtOnce(Bearer bearer) {
    World world = new World(store());
    Bearer.Issued issued = bearer.issueIn(world);
    Function<Reads, Permit> check = Bearer.check(world, issued.credential());
    Decisions decisions =
        Decisions.on(store().facts(), new Decisions.Threads(Runnable::run, Runnable::run));
    Executor home = Runnable::run;
    Actor direct = check.apply(world.the(DirectReads.class)).actor();

    for (int use = 1; use <= 2; use++) {
      assertThat(decisions.make(check, home).join().actor())
          .extracting(Actor::id, Actor::tenant, Actor::grant)
          .containsExactly(direct.id(), direct.tenant(), direct.grant());
    }
    issued.takeAway().run();

    assertThat(outcomeOf(decisions.make(check, home)))
        .isNotEqualTo("done")
        .isEqualTo(
            outcomeOf(
                CompletableFuture.supplyAsync(
                    () -> check.apply(world.the(DirectReads.class)), home)));
  }

  @Test
  default void aFullBatchGivesWhatEachPortGives() {
    World world = new World(store());
    FactReader reader =
        store().facts() instanceof FactReader remote ? remote : new FakeFacts(store(), 100, 1);
    Set<Fact<?>> facts = Bearer.factsOfAll(world);
    store().legacyModes().setByService(world.account.id(), LegacyMode.WARN);
    // The same item by another key, keys of nothing, and text that an array's syntax would misread.
    facts.add(new Fact.OfMember(world.account.id(), new UserId("a\"b,{c}\\'NULL")));
    facts.add(new Fact.OfTrust(world.account.id(), "NULL"));
    facts.add(new Fact.OfAccountBySystemId(Samples.account().systemId()));
    while (facts.size() < reader.maxFacts()) {
      facts.add(new Fact.OfShop(Samples.domain()));
    }

    FactSource.Found found = reader.read(facts);

    // Other tests change the global mode, and the roles are compared by the decisions above.
    facts.removeIf(fact -> fact instanceof Fact.OfRoles || fact instanceof Fact.OfGlobalMode);
    for (Fact<?> fact : facts) {
      assertThat((Object) found.get(fact))
          .as("%s", fact)
          .isEqualTo(FakeFacts.valueIn(store(), fact));
    }
  }
}
