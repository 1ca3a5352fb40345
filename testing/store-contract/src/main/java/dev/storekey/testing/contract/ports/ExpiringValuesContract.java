package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The contract of {@link ExpiringValues}. */
public interface ExpiringValuesContract extends StoreUnderTest {
  @Test
  default void theLatestValueGoesToOneOfSeveralTakers() {
    ExpiringValues values = store().expiringValues();
    String key = Samples.unique("key ");
    String large = "é".repeat(20_000);
    values.put(key, "first", Samples.NOW);
    values.put(key, large, Samples.NOW.plusSeconds(60));
    store().sweep(Samples.NOW);

    assertThat(Race.of(6, i -> values.take(key, Samples.NOW)).stream().flatMap(Optional::stream))
        .containsExactly(large);
    values.put(key, "again", Samples.NOW.plusSeconds(60));
    assertThat(values.take(key, Samples.NOW)).contains("again");
  }

  @Test
  default void aValueIsGoneAtTheInstantThatItExpires() {
    ExpiringValues values = store().expiringValues();
    String key = Samples.unique("key ");

    values.put(key, "value", Samples.NOW);
    assertThat(values.get(key, Samples.NOW)).isEmpty();
    assertThat(values.get(key, Samples.NOW.minusMillis(1))).contains("value");
    assertThat(values.take(key, Samples.NOW.minusMillis(1))).contains("value");
    assertThat(values.get(key, Samples.NOW.minusMillis(1))).isEmpty();
    values.put(key, "value", Samples.NOW);
    assertThat(values.take(key, Samples.NOW)).isEmpty();
    assertThat(values.take(Samples.unique("never "), Samples.NOW)).isEmpty();
  }

  @Test
  default void aValueIsReplacedOnlyByWhoeverExpectsItAndAnExpiredOneIsNone() {
    ExpiringValues values = store().expiringValues();
    String key = Samples.unique("key ");
    Instant later = Samples.NOW.plusSeconds(60);

    assertThat(Race.of(4, i -> values.replace(key, null, "first", Samples.NOW, later)))
        .containsOnlyOnce(true);
    assertThat(values.replace(key, "another", "second", Samples.NOW, later)).isFalse();
    assertThat(values.replace(key, "first", "second", Samples.NOW, later)).isTrue();
    assertThat(values.get(key, Samples.NOW)).contains("second");
    assertThat(values.get(key, later)).isEmpty();
    assertThat(values.replace(key, "second", "third", later, later.plusSeconds(1))).isFalse();
    assertThat(values.replace(key, null, "third", later, later.plusSeconds(1))).isTrue();
  }
}
