package dev.storekey.application.port.store;

import java.time.Duration;
import java.util.Optional;

/** Shows whether any node is using a shared store, without comparing any two machines' clocks. */
public interface Heartbeats {
  /** How often each node beats. It also beats once before it serves. */
  Duration EVERY = Duration.ofSeconds(2);

  /** {@code mark} is new each time. */
  void beat(String mark);

  /**
   * The latest mark of any node. It is empty if none has ever run, or if a lock keeps other
   * processes out of the store anyway.
   */
  Optional<String> last();
}
