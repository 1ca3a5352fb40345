package dev.storekey.application.port;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lets one node's writers to the same thing take turns. It is no guard, since other nodes do not
 * wait: it only saves fifty racers from fifty rounds of losing a conditional write.
 */
public final class Turns {
  private final List<Lock> locks =
      Stream.<Lock>generate(() -> new ReentrantLock(/* fair= */ true)).limit(256).toList();

  public <T> T take(Object thing, Supplier<T> write) {
    Lock lock = locks.get(Math.floorMod(thing.hashCode(), locks.size()));
    lock.lock();
    try {
      return write.get();
    } finally {
      lock.unlock();
    }
  }
}
