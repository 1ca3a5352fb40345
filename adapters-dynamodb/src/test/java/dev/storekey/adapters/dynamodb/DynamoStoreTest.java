package dev.storekey.adapters.dynamodb;

import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.contract.StoreContract;
import dev.storekey.testing.contract.ports.Chain;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/**
 * A history takes seconds on the stand-in, so the search for a bad one is left to the memory store.
 */
@PropertyDefaults(tries = 1)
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

  /** A chain takes over a second on the stand-in. */
  @Override
  @Property(seed = "7")
  public void nothingWidens(@ForAll("chains") List<Chain.Step> steps) {
    StoreContract.super.nothingWidens(steps);
  }
}
