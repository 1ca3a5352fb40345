package dev.storekey.application.port.store;

/**
 * How a store gives {@link Fact}s to decisions on access. Each read sees every write that returned
 * before it began.
 */
public sealed interface FactSource permits FactReader, LocalFacts {
  /** What one read found. Several threads use it at once. */
  interface Found {
    /**
     * The value of a fact that was asked for. A record that is damaged, or that the store left
     * unread, throws here, so that it fails only those who need it.
     */
    <T> T get(Fact<T> fact);

    /** Whether the store left the fact unread, and asks to be asked again after a pause. */
    default boolean putOff(Fact<?> fact) {
      return false;
    }
  }
}
