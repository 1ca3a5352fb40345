package dev.storekey.application.authentication.decisions;

import static dev.storekey.testing.Bearer.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Store;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Tasks;
import dev.storekey.testing.fake.FakeFacts;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Here a read is under way for as long as {@code facts.meanwhile} runs. */
class SharedReadsTest {
  private static final String REFUSED = "store_unavailable";

  private final FakeFacts facts = new FakeFacts(new MemoryStore(), 3, 4);
  private final Tasks senders = new Tasks();
  private final SharedReads reads = new SharedReads(facts, senders);

  private CompletableFuture<FactSource.Found> ask(int count) {
    return reads.read(
        Stream.<Fact<?>>generate(() -> new Fact.OfShop(Samples.domain())).limit(count).toList());
  }

  private void tick(int times) {
    IntStream.range(0, times).forEach(any -> reads.tick());
  }

  /** Sends the next batch, and does something before its reply comes. */
  private void whileSending(Runnable meanwhile) {
    facts.meanwhile =
        () -> {
          facts.meanwhile = () -> {};
          meanwhile.run();
        };
    senders.waiting.remove().run();
  }

  private void whileUnderWay(int partlyFullReads, Runnable meanwhile) {
    var unused = ask(1);
    whileSending(
        partlyFullReads == 1 ? meanwhile : () -> whileUnderWay(partlyFullReads - 1, meanwhile));
  }

  @Test
  void aBatchIsNeverLargerThanTheStoreTakesAndOneThreadIsStartedAtATime() {
    var asked = List.of(ask(2), ask(1), ask(2), ask(2));
    assertThat(senders.waiting).hasSize(1);

    Tasks.finish(senders);

    assertThat(asked).extracting(Bearer::outcomeOf).containsOnly("done");
    assertThat(facts.reads).extracting(Set::size).containsExactly(3, 2, 2);
  }

  @Test
  void whileEnoughReadsAreUnderWayABatchGathersUntilOneReturns() {
    whileUnderWay(
        facts.maxPartlyFullReads(),
        () -> {
          assertThat(List.of(ask(1), ask(1))).noneMatch(CompletableFuture::isDone);
          assertThat(senders.waiting).isEmpty();
        });

    assertThat(facts.reads)
        .hasSize(facts.maxPartlyFullReads() + 1)
        .last()
        .extracting(Set::size)
        .isEqualTo(2);
  }

  @Test
  void aFullBatchDoesNotWaitUnlessTheStoreHasAllTheReadsThatItTakes() {
    whileUnderWay(
        facts.maxPartlyFullReads(),
        () -> {
          Stream.generate(() -> ask(3)).limit(9).forEach(read -> assertThat(read).isNotDone());
          sendUntilThereAre(facts.maxReads(), () -> assertThat(senders.waiting).isEmpty());
        });

    assertThat(facts.reads).hasSize(facts.maxPartlyFullReads() + 9);
  }

  private void sendUntilThereAre(int count, Runnable then) {
    whileSending(
        () -> {
          if (facts.reads.size() == count) {
            then.run();
          } else {
            sendUntilThereAre(count, then);
          }
        });
  }

  @Test
  void aSlowReadStopsHoldingBackTheNext() {
    whileUnderWay(
        facts.maxPartlyFullReads(),
        () -> {
          var next = ask(1);
          tick(SharedReads.SLOW_TICKS - 1);
          assertThat(senders.waiting).isEmpty();
          tick(1);
          Tasks.finish(senders);
          assertThat(next).isCompleted();
        });
  }

  @Test
  void aReadThatHangsIsRefusedAtItsDeadline() {
    tick(7);
    var hung = ask(1);
    whileSending(
        () -> {
          tick(SharedReads.DEADLINE_TICKS - 1);
          assertThat(hung).isNotDone();
          tick(1);
        });

    assertThat(outcomeOf(hung)).isEqualTo(REFUSED);
  }

  @Test
  void aStoreThatIsBehindRefusesNewReadsAtOnceUntilItsQueueHasGone() {
    var first = ask(1);
    tick(SharedReads.BACKED_UP_TICKS - 1);
    assertThat(ask(1)).isNotDone();
    tick(1);
    assertThat(ask(1)).isCompletedExceptionally();

    tick(SharedReads.DEADLINE_TICKS - SharedReads.BACKED_UP_TICKS - 1);
    assertThat(first).isNotDone();
    tick(1);
    assertThat(outcomeOf(first)).isEqualTo(REFUSED);
    var later = ask(1);
    Tasks.finish(senders);
    assertThat(later).isCompleted();
    assertThat(facts.reads).hasSize(1);
  }

  @Test
  void onlySoManyMayWait() {
    for (int round = 1; round <= 2; round++) {
      var waiting = Stream.generate(() -> ask(1)).limit(SharedReads.MAX_WAITING).toList();
      assertThat(outcomeOf(ask(1))).isEqualTo(REFUSED);
      Tasks.finish(senders);
      assertThat(waiting).extracting(Bearer::outcomeOf).containsOnly("done");
    }
  }

  @Test
  void aFailedReadFailsOnlyItsOwnBatch() {
    var asked = List.of(ask(3), ask(3));
    whileSending(
        () -> {
          throw Store.unavailable(new IOException("down"));
        });

    assertThat(asked).extracting(Bearer::outcomeOf).containsExactly(REFUSED, "done");
  }

  @Test
  void aSenderThatCouldNotBeStartedIsTriedAgain() {
    senders.full = true;
    var read = ask(1);
    senders.full = false;

    tick(1);
    Tasks.finish(senders);

    assertThat(read).isCompleted();
  }
}
