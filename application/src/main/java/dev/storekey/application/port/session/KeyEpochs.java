package dev.storekey.application.port.session;

/** The store's count of uses of the kill switch, which reaches every node at once. */
public interface KeyEpochs {
  /** Zero until the switch has been used. */
  long current();

  /** Raises the count by one, or to {@code floor} if that is higher. */
  void advance(long floor);
}
