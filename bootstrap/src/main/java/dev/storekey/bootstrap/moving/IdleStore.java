package dev.storekey.bootstrap.moving;

import dev.storekey.application.port.store.Heartbeats;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.settings.StartupException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Sees that no node uses a shared store while a command works on it. The embedded store has a lock
 * on its folder instead.
 */
final class IdleStore {
  /** Long enough for a node to miss one beat. */
  private static final Duration WATCH_FOR = Heartbeats.EVERY.multipliedBy(5).dividedBy(2);

  private static final Duration LOOK_EVERY = Duration.ofMillis(250);

  private final Store store;
  private final Optional<String> lastBeat;

  private IdleStore(Store store) {
    this.store = store;
    this.lastBeat = store.heartbeats().flatMap(Heartbeats::last);
  }

  /**
   * Watches for a few seconds, if a node has ever run. {@code otherwise} says what was not done.
   */
  static IdleStore require(Store store, String otherwise) {
    IdleStore idle = new IdleStore(store);
    long deadline = System.nanoTime() + WATCH_FOR.toNanos();
    while (idle.lastBeat.isPresent() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(LOOK_EVERY.toNanos());
      if (idle.hasBeatenSince()) {
        throw new StartupException(
            "The store is in use by a running node. " + otherwise + " Stop every node first.");
      }
    }
    return idle;
  }

  void requireStill(String otherwise) {
    if (hasBeatenSince()) {
      throw new StartupException(
          "A node started on the store meanwhile. "
              + otherwise
              + " Stop every node, and run this again.");
    }
  }

  private boolean hasBeatenSince() {
    return !store.heartbeats().flatMap(Heartbeats::last).equals(lastBeat);
  }
}
