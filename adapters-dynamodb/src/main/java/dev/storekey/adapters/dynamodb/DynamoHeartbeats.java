package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.store.Heartbeats;
import java.util.Optional;

record DynamoHeartbeats(Table table) implements Heartbeats {
  @Override
  public void beat(String mark) {
    table.write(new Write("put", Key.HEARTBEAT).set("mark", mark));
  }

  @Override
  public Optional<String> last() {
    return table.get(Key.HEARTBEAT).map(item -> item.text("mark"));
  }
}
