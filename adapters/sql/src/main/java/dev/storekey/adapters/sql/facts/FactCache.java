package dev.storekey.adapters.sql.facts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.application.port.store.Fact;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A node's decoded facts, bounded in bytes. Its user sees to it that they are current. */
final class FactCache {
  /** A decoded row's size is estimated from the length of its text. */
  private static final int BYTES_FOR_AN_ENTRY = 300;

  private static final int BYTES_FOR_A_CHARACTER = 3;

  /**
   * Counting a read costs as much as the read, and a sample is enough to tell which entries are in
   * use.
   */
  private static final int READS_FOR_ONE_COUNTED = 8;

  private final Cache<Fact<?>, Entry> entries;

  private record Entry(Object value, int bytes) {}

  /** It takes a fifth of the heap at most. */
  FactCache() {
    this(Runtime.getRuntime().maxMemory() / 5);
  }

  FactCache(long maxBytes) {
    entries =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .<Fact<?>, Entry>weigher((fact, entry) -> entry.bytes())
            .executor(Runnable::run)
            .build();
  }

  @SuppressWarnings("unchecked") // A value is put only under a fact of its type.
  <T> @Nullable T get(Fact<T> fact) {
    Entry entry =
        ThreadLocalRandom.current().nextInt(READS_FOR_ONE_COUNTED) == 0
            ? entries.getIfPresent(fact)
            : entries.policy().getIfPresentQuietly(fact);
    return entry == null ? null : (T) entry.value();
  }

  /**
   * Keeps the value, unless it is the absence of a row that anybody can ask for, such as a token's.
   * So made-up credentials push nothing out, and new ones need not be logged.
   *
   * @param text from which it was decoded; null if there is no row
   */
  void put(Fact<?> fact, @Nullable String text, Object value) {
    if (text != null
        || fact instanceof Fact.OfRoles
        || fact instanceof Fact.OfAccountModes
        || fact instanceof Fact.OfGlobalMode
        || fact instanceof Fact.OfKeyEpoch) {
      entries.put(
          fact,
          new Entry(
              value,
              BYTES_FOR_AN_ENTRY + (text == null ? 0 : BYTES_FOR_A_CHARACTER * text.length())));
    }
  }

  void drop(Changes changes) {
    if (changes.everything()) {
      entries.invalidateAll();
    } else {
      entries.invalidateAll(changes.facts());
    }
  }
}
