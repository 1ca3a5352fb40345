package dev.storekey.application.revocation;

import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.SigningKeys;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Ends every session by beginning a new key epoch. The epoch is counted in the key ring, which a
 * restore leaves alone, and in the store, which every node sees at once. The higher count holds.
 */
public final class KillSwitch {
  private final SigningKeys keys;
  private final KeyEpochs stored;

  /**
   * The stored epoch for which the ring was last read, so that a ring which stays behind is read
   * once.
   */
  private final AtomicLong caughtUpTo = new AtomicLong();

  public KillSwitch(SigningKeys keys, KeyEpochs stored) {
    this.keys = keys;
    this.stored = stored;
  }

  /**
   * Revokes the signing keys, and returns the new key's id. Sessions end even if only one of the
   * ring and the store can be written.
   */
  public String use() {
    long before = keys.epoch();
    try {
      return keys.rotate(/* revokePrevious= */ true);
    } finally {
      stored.advance(Math.max(before + 1, keys.epoch()));
    }
  }

  /**
   * The present epoch. It may wait for the ring, so that nothing is then signed with a revoked key.
   */
  public long epoch() {
    return epochAfterReading(stored.current());
  }

  /** As {@link #epoch()}, for a caller that has just read the store's count. */
  public long epochAfterReading(long epoch) {
    if (epoch > keys.epoch() && epoch > caughtUpTo.get()) {
      keys.catchUp();
      caughtUpTo.accumulateAndGet(epoch, Math::max);
    }
    return epochGiven(epoch, keys);
  }

  /**
   * The present epoch for a decision on access, which has read the store's count and may not wait.
   */
  public static long epochGiven(long stored, SigningKeys keys) {
    return Math.max(stored, keys.epoch());
  }
}
