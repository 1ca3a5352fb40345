package dev.storekey.application.port.paging;

import static java.util.Comparator.comparing;

import dev.storekey.domain.shared.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Asks for up to {@code limit} items of a list, from just after a position. */
public record PageRequest(int limit, Position after) {
  public static final int DEFAULT_LIMIT = 100;
  static final int MAX_LIMIT = 1000;

  /** {@link #filter} reads at most this many batches after its first read, each of this size. */
  private static final int MAX_BATCHES = 10;

  private static final int BATCH_SIZE = 100;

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

  /** For an alphabetical list: the page's keys sort after this one. Empty for the first page. */
  public String afterKey() {
    return includes(Position.alphabetical("")) ? "" : after.key();
  }

  /** Whether an item at this position comes after the place that the page starts from. */
  public boolean includes(Position position) {
    return position.compareTo(after) > 0;
  }

  /**
   * This page of the items in a list that pass a test. The work is bounded: after skipping about a
   * thousand items it returns what it has found, with a position to go on from.
   */
  public <T> Page<T> filter(
      Function<PageRequest, Page<T>> list, Predicate<T> wanted, Function<T, Position> position) {
    List<T> found = new ArrayList<>();
    PageRequest next = new PageRequest(Math.min(fetchSize(), MAX_LIMIT), after);
    for (int batches = 0; batches <= MAX_BATCHES; batches++) {
      Page<T> batch = list.apply(next);
      batch.items().stream().filter(wanted).forEach(found::add);
      Position reached = batch.next();
      if (reached == null || found.size() > limit) {
        return cut(found, position);
      }
      next = new PageRequest(BATCH_SIZE, reached);
    }
    return new Page<>(found, next.after());
  }

  /**
   * Builds this page from fetched items, which may be in any order. They must include the first
   * {@link #fetchSize()} items of the list after the position.
   */
  public <T> Page<T> cut(Collection<T> items, Function<T, Position> position) {
    List<T> fetched =
        items.stream()
            .filter(item -> includes(position.apply(item)))
            .sorted(comparing(position))
            .limit(fetchSize())
            .toList();
    if (fetched.size() <= limit) {
      return new Page<>(fetched, null);
    }
    return new Page<>(fetched.subList(0, limit), position.apply(fetched.get(limit - 1)));
  }

  /** The first page, of the usual size. */
  public static PageRequest first() {
    return first(DEFAULT_LIMIT);
  }
}
