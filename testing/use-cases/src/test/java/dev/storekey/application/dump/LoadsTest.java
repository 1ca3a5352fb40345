package dev.storekey.application.dump;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.testing.Samples;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LoadsTest {
  private final Store store = new MemoryStore();

  @Test
  void anAccountComesWithItsRulesAndItsRemovedShopsAndNotOverAnothersSchema() {
    Account account =
        Samples.account()
            .withRules(
                WorkspaceRules.DEFAULT.after(new WorkspaceRules.Change(7L, null, null, null)))
            .withRemovedShops(RemovedShops.NONE.plus(Samples.domain(), 0));
    Tenant other = Samples.tenant();
    Account rival =
        new Account(
            new Tenant(
                other.accountId(),
                other.systemAccountId(),
                other.cellId(),
                account.tenant().schema()),
            "Rival",
            Samples.NOW);

    Loads.account(new Stored.AccountState(account, Instant.EPOCH), store);
    Loads.account(new Stored.AccountState(account, Instant.EPOCH), store);

    assertThat(store.accounts().find(account.id())).contains(account);
    assertRefused(
        Reason.NAME_TAKEN,
        () -> Loads.account(new Stored.AccountState(rival, Instant.EPOCH), store));
  }

  @Test
  void theKillSwitchsCountNeverFalls() {
    Loads.keyEpoch(new Stored.KeyEpoch(2), store);
    Loads.keyEpoch(new Stored.KeyEpoch(1), store);

    assertThat(store.keyEpochs().current()).isEqualTo(2);
  }
}
