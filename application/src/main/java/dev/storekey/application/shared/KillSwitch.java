package dev.storekey.application.shared;

import dev.storekey.application.port.KeyEpochs;
import dev.storekey.application.port.SigningKeys;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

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
    long epoch = stored.current();
    if (epoch > keys.epoch() && epoch > caughtUpTo.get()) {
      keys.catchUp();
      caughtUpTo.accumulateAndGet(epoch, Math::max);
    }
    return Math.max(epoch, keys.epoch());
  }

  /**
   * The same for a decision on access, which may not wait. {@code read} gives the store's count.
   */
  public long epoch(Function<Supplier<Long>, Long> read) {
    return Math.max(read.apply(stored::current), keys.epoch());
  }
}
