package dev.storekey.adapters.dynamodb;

import dev.storekey.application.contract.StoreContract;
import dev.storekey.application.port.Store;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 5)
class DynamoStoreTest implements StoreContract {
  private static final Store STORE = Wiretap.direct("contract");

  @Override
  public Store store() {
    return STORE;
  }
}
