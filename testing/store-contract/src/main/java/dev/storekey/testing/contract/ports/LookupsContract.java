package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every store's lookups, kill switch and count of removed shops must do. */
public interface LookupsContract extends StoreUnderTest {
  @Test
  default void aLookupGivesItsOwnIdsInTheOrderOfTheirBytes() {
    AccountId account = storedAccount().id();
    Lookups lookups = store().lookups();
    Stream.of("b", "B", "a b", "b", "gone")
        .forEach(id -> lookups.add(new Lookups.Entry(account, "ab", id)));
    lookups.add(new Lookups.Entry(account, "abc", "another key's"));
    lookups.add(new Lookups.Entry(storedAccount().id(), "ab", "another account's"));
    lookups.remove(new Lookups.Entry(account, "ab", "gone"));

    assertThat(lookups.find(account, "ab")).containsExactly("B", "a b", "b");
  }

  @Test
  default void theKeyEpochRisesWithEveryUseAndToItsFloor() {
    KeyEpochs epochs = store().keyEpochs();
    long before = epochs.current();

    epochs.advance(0);
    assertThat(epochs.current()).isEqualTo(before + 1);
    epochs.advance(before + 5);
    assertThat(epochs.current()).isEqualTo(before + 5);
  }

  @Test
  default void ofManyWhoNoteARemovedShopFromOneReadingOneSucceeds() {
    Account account = storedAccount();
    List<RemovedShops> rivals =
        Stream.generate(() -> RemovedShops.NONE.plus(Samples.domain(), 0)).limit(4).toList();

    List<Boolean> won =
        Race.of(4, i -> store().accounts().replaceRemovedShops(account, rivals.get(i)));

    assertThat(won).containsOnlyOnce(true);
    assertThat(store().accounts().find(account.id()).orElseThrow().removedShops())
        .isEqualTo(rivals.get(won.indexOf(true)));
  }
}
