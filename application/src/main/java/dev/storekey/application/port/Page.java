package dev.storekey.application.port;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next where to go on from; null at the end
 */
public record Page<T>(List<T> items, @Nullable Position next) {

  public <R> Page<R> map(Function<T, R> mapper) {
    return new Page<>(items.stream().map(mapper).toList(), next);
  }

  /** A whole list, by following its pages from the first to the last. */
  public static <T> List<T> all(Function<PageRequest, Page<T>> list) {
    List<T> items = new ArrayList<>();
    for (Position after = Position.START; after != null; ) {
      Page<T> page = list.apply(new PageRequest(PageRequest.MAX_LIMIT, after));
      items.addAll(page.items());
      after = page.next();
    }
    return items;
  }
}
