package dev.storekey.application.port.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** The first few items of a list that may be long, and how many it has in all. */
public record Some<T>(List<T> first, long count) {
  public static <T> Some<T> of(Stream<T> items, int few) {
    List<T> first = new ArrayList<>();
    LongAdder count = new LongAdder();
    items.forEach(
        item -> {
          count.increment();
          if (first.size() < few) {
            first.add(item);
          }
        });
    return new Some<>(first, count.sum());
  }

  /** How many are left out. */
  public long more() {
    return count - first.size();
  }
}
