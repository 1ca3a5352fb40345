package dev.storekey.application.concurrent;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Striped locks that make one node's writers to the same thing wait for each other. They only
 * reduce the retries of conditional writes under contention. Correctness cannot depend on them,
 * since other nodes do not wait.
 */
public final class StripedLocks {
  private final List<Lock> locks =
      Stream.<Lock>generate(() -> new ReentrantLock(/* fair= */ true)).limit(256).toList();

  public <T> T withLock(Object thing, Supplier<T> write) {
    Lock lock = locks.get(Math.floorMod(thing.hashCode(), locks.size()));
    lock.lock();
    try {
      return write.get();
    } finally {
      lock.unlock();
    }
  }
}
