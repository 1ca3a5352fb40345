package dev.storekey.application.fake;

import dev.storekey.application.contract.StoreContract;
import dev.storekey.application.contract.SweepingContract;
import dev.storekey.application.port.Store;
import dev.storekey.domain.shared.AccountId;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 300)
class FakeStoreTest implements StoreContract, SweepingContract {
  private final FakeStore store = new FakeStore();

  @Override
  public Store store() {
    return store;
  }

  @Override
  public void erase(AccountId account, long seq) {
    store.auditTrail.of(account).remove(seq);
  }
}
