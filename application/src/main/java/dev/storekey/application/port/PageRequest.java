package dev.storekey.application.port;

import static java.util.Comparator.comparing;

import dev.storekey.domain.shared.Refusal;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Asks for up to {@code limit} items of a list, from just after a position. */
public record PageRequest(int limit, Position after) {
  public static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  public PageRequest {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw Refusal.invalid("limit", "must be from 1 to " + MAX_LIMIT);
    }
  }

  public static PageRequest first(int limit) {
    return new PageRequest(limit, Position.START);
  }

  /** How many items to fetch: one more than the limit, to learn whether another page follows. */
  public int fetchSize() {
    return limit + 1;
  }

  /** This page, out of items in any order that include the {@link #fetchSize()} next ones. */
  public <T> Page<T> cut(Collection<T> items, Function<T, Position> position) {
    List<T> fetched =
        items.stream()
            .filter(item -> position.apply(item).compareTo(after) > 0)
            .sorted(comparing(position))
            .limit(fetchSize())
            .toList();
    if (fetched.size() <= limit) {
      return new Page<>(fetched, null);
    }
    return new Page<>(fetched.subList(0, limit), position.apply(fetched.get(limit - 1)));
  }
}
