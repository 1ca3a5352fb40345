package dev.storekey.adapters.dynamodb;

import dev.storekey.application.contract.StoreContract;
import dev.storekey.application.port.Store;
import dev.storekey.domain.shared.AccountId;
import net.jqwik.api.PropertyDefaults;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

@PropertyDefaults(tries = 5)
class DynamoStoreTest implements StoreContract {
  private static final Store STORE = Wiretap.direct("contract");

  @Override
  public Store store() {
    return STORE;
  }

  @Override
  public void erase(AccountId account, long seq) {
    try (DynamoDbClient client = Wiretap.client(Wiretap.DYNALITE).build()) {
      client.deleteItem(
          delete ->
              delete.tableName("contract").key(DynamoAuditTrail.keyOf(account, seq).attributes()));
    }
  }
}
