package dev.storekey.application.port.paging;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Streams that hold one batch at a time, however they are consumed. {@link Stream#flatMap} does
 * not: through an iterator, it reads each inner stream whole.
 */
public final class Lazily {
  private Lazily() {}

  /**
   * The items of each batch in turn. {@code next} is given the last item so far, or null at first.
   */
  public static <T> Stream<T> batches(Function<@Nullable T, List<T>> next) {
    return flatten(lists(next).iterator(), List::stream);
  }

  /** Batches, each read only when the stream reaches it. They end at the first that is empty. */
  public static <T> Stream<List<T>> lists(Function<@Nullable T, List<T>> next) {
    return Stream.iterate(
        next.apply(null),
        batch -> !batch.isEmpty(),
        batch -> next.apply(batch.get(batch.size() - 1)));
  }

  /** The items of each stream in turn. A stream is asked for only when the one before has ended. */
  public static <T> Stream<T> concat(List<Supplier<Stream<T>>> parts) {
    return flatten(parts.iterator(), Supplier::get);
  }

  public static <S, T> Stream<T> flatten(Iterator<S> sources, Function<S, Stream<T>> itemsOf) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private Iterator<T> items = Collections.emptyIterator();

          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            while (!items.hasNext()) {
              if (!sources.hasNext()) {
                return false;
              }
              items = itemsOf.apply(sources.next()).iterator();
            }
            action.accept(items.next());
            return true;
          }
        },
        /* parallel= */ false);
  }
}
