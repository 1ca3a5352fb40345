package dev.storekey.application.fake;

import dev.storekey.application.contract.StoreContract;
import dev.storekey.application.contract.SweepingContract;
import dev.storekey.application.port.Store;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 300)
class FakeStoreTest implements StoreContract, SweepingContract {
  private final Store store = new FakeStore();

  @Override
  public Store store() {
    return store;
  }
}
