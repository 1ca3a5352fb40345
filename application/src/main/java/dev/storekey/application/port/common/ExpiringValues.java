package dev.storekey.application.port.common;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values that one request leaves for a later one, on any node. Each expires. */
public interface ExpiringValues {
  /** Stores the value, in place of any that the key had. */
  void put(String key, String value, Instant expiresAt);

  /** The value, unless it has expired. */
  Optional<String> get(String key, Instant now);

  /**
   * Stores the value if {@link #get} would still give {@code expected}, where null means none;
   * false otherwise.
   */
  boolean replace(
      String key, @Nullable String expected, String value, Instant now, Instant expiresAt);

  /** Removes and returns the value, unless it has expired. Of several callers, one gets it. */
  Optional<String> take(String key, Instant now);
}
