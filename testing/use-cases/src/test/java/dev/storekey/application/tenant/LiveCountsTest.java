package dev.storekey.application.tenant;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.fake.FakeClock;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LiveCountsTest {
  private static final AccountId ACME = new AccountId("acme");

  private final Counters counters = new MemoryStore().counters();
  private final FakeClock clock = new FakeClock();
  private final LiveCounts counts = new LiveCounts(counters, clock);
  private int recounts;

  /** Counting them takes a second. */
  private void takeOneBeside(long live) {
    counts.takeOne(
        ACME,
        Quota.TOKENS,
        () -> {
          recounts++;
          clock.advance(Duration.ofSeconds(1));
          return LongStream.range(0, live).boxed();
        });
  }

  private long stored() {
    return counters.get(ACME, "tokens").orElseThrow();
  }

  @Test
  void aNodeTakesRoomForTwentyAtATimeAndCountsOnlyOnce() {
    IntStream.range(0, 20).forEach(any -> takeOneBeside(5));
    assertThat(stored()).isEqualTo(25);

    takeOneBeside(5);

    assertThat(stored()).isEqualTo(45);
    assertThat(recounts).isOne();
  }

  @Test
  void itTakesNoMoreRoomThanIsLeft() {
    takeOneBeside(9_999);

    assertThat(stored()).isEqualTo(10_000);
  }

  @Test
  void anAccountAtItsLimitIsCountedAgainOnlyAfterNineTimesAsLongAsThatTook() {
    assertRefused(Reason.QUOTA_EXCEEDED, () -> takeOneBeside(10_000));
    clock.advance(Duration.ofMillis(8_999));
    assertRefused(Reason.QUOTA_EXCEEDED, () -> takeOneBeside(0));
    assertThat(recounts).isOne();

    clock.advance(Duration.ofMillis(1));
    takeOneBeside(0);

    assertThat(stored()).isEqualTo(20);
  }
}
