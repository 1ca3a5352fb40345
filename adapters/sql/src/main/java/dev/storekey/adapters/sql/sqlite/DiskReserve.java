package dev.storekey.adapters.sql.sqlite;

import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;

/**
 * Keeps room beside the store for the day that the disk is full. The room is a file, so that no
 * other program can take it. It is given back a little at a time: half for what is {@link
 * Urgency#NEEDED}, and the rest for endings alone.
 */
public final class DiskReserve {
  /** How often to call {@link #refill()}. */
  public static final Duration LOOK_EVERY = Duration.ofSeconds(5);

  static final long SIZE = 32 << 20;

  /**
   * With less than this free, the disk counts as full. It is more than one group of changes writes.
   */
  static final long HEADROOM = 24 << 20;

  /** What a change on a full disk is given. */
  private static final int STEP = 512 << 10;

  /** How many needed changes one account may make each time that the disk fills. */
  static final int NEEDED_FOR_EACH_ACCOUNT = 100;

  private final Map<AccountId, Integer> neededBy = new ConcurrentHashMap<>();
  private final File file;
  private final LongSupplier freeOnDisk;
  private final LongSupplier freeInStore;

  /** {@code freeInStore} is the room that deleted rows have left inside the store's own file. */
  DiskReserve(Path store, LongSupplier freeOnDisk, LongSupplier freeInStore) {
    this.file = new File(store + "-reserve");
    this.freeOnDisk = freeOnDisk;
    this.freeInStore = freeInStore;
  }

  /** Whether a write might fail for lack of room. */
  boolean isTight() {
    return freeOnDisk.getAsLong() < HEADROOM;
  }

  /** Whether ordinary changes are refused. */
  public boolean isFull() {
    return isTight() && freeInStore.getAsLong() < HEADROOM;
  }

  /** Grows the file back, with what the disk can spare. */
  public synchronized void refill() {
    if (!isFull()) {
      neededBy.clear();
    }
    try (OutputStream out = new FileOutputStream(file, /* append= */ true)) {
      byte[] noise = new byte[STEP];
      while (file.length() < SIZE && freeOnDisk.getAsLong() >= HEADROOM + STEP) {
        // Zeros would take no room on a disk that compresses.
        ThreadLocalRandom.current().nextBytes(noise);
        out.write(noise);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The urgency with which an account's change is taken, so that no account uses up what others'
   * logins need.
   */
  Urgency rationed(AccountId account, Urgency asked) {
    return asked == Urgency.NEEDED
            && isFull()
            && neededBy.merge(account, 1, Integer::sum) > NEEDED_FOR_EACH_ACCOUNT
        ? Urgency.ORDINARY
        : asked;
  }

  /** Refuses a change that the disk has no room for, and frees some for one that may have it. */
  void makeRoomFor(Urgency urgency) {
    if (urgency == Urgency.ORDINARY && isFull()) {
      throw diskFull();
    }
    if (freeOnDisk.getAsLong() < STEP) {
      release(urgency == Urgency.ENDING ? 0 : SIZE / 2);
    }
  }

  private synchronized void release(long kept) {
    if (file.length() > kept) {
      try (RandomAccessFile reserve = new RandomAccessFile(file, "rw")) {
        reserve.setLength(Math.max(kept, reserve.length() - STEP));
      } catch (IOException e) {
        throw Store.unavailable(e);
      }
    } else if (kept > 0 && isFull()) {
      throw diskFull();
    }
  }

  private static Refusal diskFull() {
    return Reason.STORE_UNAVAILABLE.because(
        "The server's disk is full, so nothing was changed. You can still revoke, remove and suspend. Tell the platform that runs it.");
  }
}
