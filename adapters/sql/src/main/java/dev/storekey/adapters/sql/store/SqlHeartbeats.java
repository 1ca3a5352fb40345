package dev.storekey.adapters.sql.store;

import dev.storekey.application.port.store.Heartbeats;
import java.util.Optional;

public record SqlHeartbeats(StoreNotes notes) implements Heartbeats {
  @Override
  public void beat(String mark) {
    notes.put("heartbeat", mark);
  }

  @Override
  public Optional<String> last() {
    return notes.get("heartbeat");
  }
}
