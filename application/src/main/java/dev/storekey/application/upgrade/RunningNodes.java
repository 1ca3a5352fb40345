package dev.storekey.application.upgrade;

import dev.storekey.application.port.store.Heartbeats;
import dev.storekey.application.port.store.Store;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells from a shared store's {@link Heartbeats} whether any node is using it. */
public final class RunningNodes {
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);

  /** Long enough for a node to miss one beat. */
  private static final long LOOKS =
      Heartbeats.EVERY.multipliedBy(5).dividedBy(2).dividedBy(LOOK_EVERY);

  private final Supplier<Optional<String>> lastBeat;
  private final Optional<String> first;

  /** Notes the last beat so far. */
  public RunningNodes(Supplier<Optional<String>> lastBeat) {
    this.lastBeat = lastBeat;
    this.first = lastBeat.get();
  }

  /** Watches for a few seconds, unless no node has ever run. */
  public boolean areSeen() {
    for (int look = 0; first.isPresent() && look < LOOKS; look++) {
      try {
        Thread.sleep(LOOK_EVERY.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Store.unavailable(e);
      }
      if (haveBeaten()) {
        return true;
      }
    }
    return false;
  }

  /** Whether any node has beaten since this was made. */
  public boolean haveBeaten() {
    return !lastBeat.get().equals(first);
  }
}
