package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.store.Heartbeats;
import java.util.Optional;

public record DynamoHeartbeats(Table table) implements Heartbeats {
  @Override
  public void beat(String mark) {
    table.write(new Write("put", Key.HEARTBEAT).set("mark", mark));
  }

  @Override
  public Optional<String> last() {
    return table.get(Key.HEARTBEAT).map(item -> item.text("mark"));
  }
}
