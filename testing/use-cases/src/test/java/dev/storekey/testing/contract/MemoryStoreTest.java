package dev.storekey.testing.contract;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.contract.ports.SweepingContract;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 100)
class MemoryStoreTest implements StoreContract, SweepingContract {
  private final MemoryStore store = new MemoryStore();

  @Override
  public Store store() {
    return store;
  }

  @Override
  public void erase(AccountId account, long seq) {
    store.tamperWithTrail(account, seq);
  }
}
