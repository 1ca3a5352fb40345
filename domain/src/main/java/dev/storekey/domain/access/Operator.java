package dev.storekey.domain.access;

/** Proof that the caller may change the platform's accounts, and export them. */
public final class Operator extends PlatformReader {
  /** A key that has the right {@code admin}. */
  public Operator(ServiceKey key) {
    super(key, null);
  }

  /** A person who runs the platform. */
  public Operator(SessionActor person) {
    super(null, person);
  }
}
