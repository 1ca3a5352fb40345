package dev.storekey.application.port.paging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
    return stream(list).toList();
  }

  /** A whole list, of which each page is read only when the stream reaches it. */
  public static <T> Stream<T> stream(Function<PageRequest, Page<T>> list) {
    Function<Position, Page<T>> from =
        after -> list.apply(new PageRequest(PageRequest.DEFAULT_LIMIT, after));
    return Stream.iterate(
            Optional.of(from.apply(Position.START)),
            Optional::isPresent,
            page -> page.map(Page::next).map(from))
        .flatMap(page -> page.orElseThrow().items().stream());
  }
}
