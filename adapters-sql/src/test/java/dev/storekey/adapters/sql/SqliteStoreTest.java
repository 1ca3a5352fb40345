package dev.storekey.adapters.sql;

import dev.storekey.application.contract.StoreContract;
import dev.storekey.application.contract.SweepingContract;
import dev.storekey.application.port.Store;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 15)
class SqliteStoreTest implements StoreContract, SweepingContract {
  private static final Store STORE = SqlStores.on(SqlStores.sqlite(SqlStores.newFile()));

  @Override
  public Store store() {
    return STORE;
  }
}
