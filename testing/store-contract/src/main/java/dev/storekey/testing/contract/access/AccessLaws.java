package dev.storekey.testing.contract.access;

import dev.storekey.application.port.store.Store;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;

/** One model of the whole of access, in which every feature meets every other. */
public interface AccessLaws extends StoreUnderTest {
  /** A {@link Move}, and the seed of the choices that it makes. */
  record Step(Move move, int seed) {}

  /** The same store as another node sees it, if nodes keep anything of their own. */
  default Store otherNode() {
    return store();
  }

  @Property(seed = "1")
  @Tag("long")
  default void afterAnyHistoryEveryCredentialAllowsJustWhatTheModelSays(
      @ForAll("accessHistories") List<Step> steps) {
    Play play = new Play(new World(store(), Judge.POLICY));
    Judge judge = new Judge(play, List.of(store(), otherNode()));
    Move.OPENING.forEach(move -> play.take(move, steps.get(0).seed()));
    for (Step step : steps) {
      play.take(step.move(), step.seed());
      judge.everyCredential();
    }
  }

  @Provide
  default Arbitrary<List<Step>> accessHistories() {
    Arbitrary<Move> moves =
        Arbitraries.frequency(
            Stream.of(Move.values()).map(move -> Tuple.of(move.weight, move)).toList());
    Arbitrary<Integer> seeds =
        Arbitraries.integers().withDistribution(RandomDistribution.uniform()).withoutEdgeCases();
    return Combinators.combine(moves, seeds)
        .as(Step::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(60)
        .withSizeDistribution(RandomDistribution.uniform())
        .withoutEdgeCases();
  }
}
