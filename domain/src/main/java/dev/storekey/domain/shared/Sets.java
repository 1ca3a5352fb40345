package dev.storekey.domain.shared;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Set;
import java.util.stream.Stream;

/** Sets that do not change, made from others. */
public final class Sets {
  private Sets() {}

  public static <T> Set<T> union(Set<T> some, Set<T> more) {
    return some.containsAll(more)
        ? some
        : Stream.concat(some.stream(), more.stream()).collect(toUnmodifiableSet());
  }

  public static <T> Set<T> minus(Set<T> some, Set<T> others) {
    return some.stream().filter(each -> !others.contains(each)).collect(toUnmodifiableSet());
  }
}
