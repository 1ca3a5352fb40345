package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.sqlite.DiskReserve;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the embedded store's reserve of disk, and says when the disk fills and when it has room
 * again.
 */
public final class DiskWatcher {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.disk");

  private final Database database;
  private volatile boolean full;

  DiskWatcher(Database database) {
    this.database = database;
  }

  /** It does nothing on a database that has a server of its own. */
  public void start(Background background) {
    if (database instanceof SqliteDatabase embedded) {
      background.nowAndEvery(
          DiskReserve.LOOK_EVERY, "Keeping room on the disk", () -> look(embedded.reserve()));
    }
  }

  public boolean isFull() {
    return full;
  }

  private void look(DiskReserve reserve) {
    boolean wasFull = full;
    full = reserve.isFull();
    if (full && !wasFull) {
      LOG.error(
          "The disk of STOREKEY_DATA_DIR is full. Ordinary changes are refused, and endings use the reserve");
    } else if (wasFull && !full) {
      LOG.info("The disk of STOREKEY_DATA_DIR has room again");
    }
    reserve.refill();
  }
}
