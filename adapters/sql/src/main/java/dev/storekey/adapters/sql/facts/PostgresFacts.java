package dev.storekey.adapters.sql.facts;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL's facts, from memory. One statement for each batch asks what has changed, and for the
 * facts that the node does not have. A second is needed only if the answer drops a fact of that
 * same batch.
 */
public final class PostgresFacts implements FactReader {
  /** A few milliseconds of the database's time, if none of them is in the cache. */
  private static final int MAX_FACTS = 500;

  private final Sql sql;
  private final int maxReads;
  private final FactCache cache = new FactCache();

  /**
   * The cache holds nothing that had changed by this snapshot. It is written only under this
   * object's lock.
   */
  private volatile PostgresPoll.Snapshot reached = PostgresPoll.Snapshot.NONE;

  /** A row that could not be decoded, which fails only those who need it. */
  private record Damaged(RuntimeException cause) {}

  public PostgresFacts(Sql sql, int maxReads) {
    this.sql = sql;
    this.maxReads = maxReads;
  }

  @Override
  public Found read(Set<Fact<?>> asked) {
    // Before the cache is read, so that the look reports every change to what is taken from it.
    PostgresPoll.Snapshot from = reached;
    Map<Fact<?>, Object> values = new HashMap<>(asked.size() * 2);
    List<Fact<?>> unknown = new ArrayList<>();
    for (Fact<?> fact : asked) {
      Object value = cache.get(fact);
      if (value == null) {
        unknown.add(fact);
      } else {
        values.put(fact, value);
      }
    }
    Map<Fact<?>, Object> read = new HashMap<>();
    List<Fact<?>> outdated = look(from, unknown, read).among(values.keySet());
    if (!outdated.isEmpty()) {
      look(reached, outdated, read);
    }
    values.putAll(read);
    return new Found() {
      @Override
      @SuppressWarnings("unchecked") // Each value was decoded for its fact.
      public <T> T get(Fact<T> fact) {
        Object value = requireNonNull(values.get(fact));
        if (value instanceof Damaged damaged) {
          throw damaged.cause();
        }
        return (T) value;
      }
    };
  }

  @Override
  public <T> @Nullable T lastSeen(Fact<T> fact) {
    return cache.get(fact);
  }

  @Override
  public int maxFacts() {
    return MAX_FACTS;
  }

  @Override
  public int maxReads() {
    return maxReads;
  }

  /** Each statement has a fixed cost and a quick reply, so one large batch beats two small ones. */
  @Override
  public int maxPartlyFullReads() {
    return 1;
  }

  /** Reads the facts into {@code values}, and returns what has changed since {@code from}. */
  private Changes look(
      PostgresPoll.Snapshot from, List<Fact<?>> facts, Map<Fact<?>, Object> values) {
    PostgresPoll look =
        sql.onAConnectionForChecks(connection -> PostgresPoll.on(connection, from, facts));
    facts.forEach(fact -> values.put(fact, decode(fact, look.texts().get(fact))));
    synchronized (this) {
      cache.drop(look.changes());
      // If another look has moved the cache on, these rows may be older than what it dropped.
      if (reached.equals(from)) {
        reached = look.snapshot();
        for (Fact<?> fact : facts) {
          Object value = requireNonNull(values.get(fact));
          if (!(value instanceof Damaged)) {
            cache.put(fact, look.texts().get(fact), value);
          }
        }
      }
    }
    return look.changes();
  }

  private static Object decode(Fact<?> fact, @Nullable String text) {
    try {
      return FactQuery.of(fact).value().decode(text);
    } catch (RuntimeException e) {
      return new Damaged(e);
    }
  }
}
