package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Counters;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.Race;
import dev.storekey.testing.StoreUnderTest;
import org.junit.jupiter.api.Test;

/** What every store's counters must do. */
public interface CountersContract extends StoreUnderTest {
  @Test
  default void aCounterCountsOnlyOnceItIsSetAndLosesNoAddition() {
    AccountId account = storedAccount().id();
    Counters counters = store().counters();

    counters.add(account, "n", 5);
    assertThat(counters.get(account, "n")).isEmpty();

    counters.set(new Counters.Counter(account, "n", 5_000_000_000L));
    Race.of(
        4,
        i -> {
          counters.add(account, "n", i + 1);
          return true;
        });
    assertThat(counters.get(account, "n")).contains(5_000_000_010L);
    assertThat(counters.get(account, "other")).isEmpty();
    assertThat(counters.get(storedAccount().id(), "n")).isEmpty();

    counters.set(new Counters.Counter(account, "n", 0));
    assertThat(counters.get(account, "n")).contains(0L);
  }
}
