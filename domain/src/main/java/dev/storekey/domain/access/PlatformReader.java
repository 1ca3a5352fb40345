package dev.storekey.domain.access;

import org.jspecify.annotations.Nullable;

/**
 * Proof that the caller may look at the platform's accounts. A use case that only reads takes this.
 */
public sealed class PlatformReader extends PlatformCaller permits Operator {
  PlatformReader(@Nullable ServiceKey key, @Nullable SessionActor person) {
    super(key, person);
  }

  /** A key that has the right {@code read}. */
  public PlatformReader(ServiceKey key) {
    this(key, null);
  }

  /** One of the platform's support staff. */
  public PlatformReader(SessionActor person) {
    this(null, person);
  }

  public final boolean isSupport() {
    return person().isPresent() && !(this instanceof Operator);
  }
}
