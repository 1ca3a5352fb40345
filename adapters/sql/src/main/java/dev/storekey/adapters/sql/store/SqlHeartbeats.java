package dev.storekey.adapters.sql.store;

import dev.storekey.adapters.sql.facts.PostgresChangeLog;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.application.port.store.Heartbeats;
import java.util.Optional;

/**
 * The embedded store keeps no mark, which would cost a sync to disk each time. The lock on its
 * folder shows who is using it.
 */
public record SqlHeartbeats(Database database, StoreNotes notes, PostgresChangeLog log)
    implements Heartbeats {
  @Override
  public void beat(String mark) {
    if (!database.isLocal()) {
      notes.put("heartbeat", mark);
      log.keepUp();
    }
  }

  @Override
  public Optional<String> last() {
    return notes.get("heartbeat");
  }
}
