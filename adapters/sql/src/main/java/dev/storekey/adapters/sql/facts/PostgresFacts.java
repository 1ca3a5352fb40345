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
  private volatile PostgresLook.Snapshot reached = PostgresLook.Snapshot.NONE;

  /** A row that could not be decoded, which fails only those who need it. */
  private record Damaged(RuntimeException cause) {}

  public PostgresFacts(Sql sql, int maxReads) {
    this.sql = sql;
    this.maxReads = maxReads;
  }

  @Override
  public Found read(Set<Fact<?>> asked) {
    List<Fact<?>> known = new ArrayList<>(asked.size());
    List<Fact<?>> unknown = new ArrayList<>();
    for (Fact<?> fact : asked) {
      (cache.get(fact) == null ? unknown : known).add(fact);
    }
    Map<Fact<?>, Object> values = new HashMap<>(asked.size() * 2);
    List<Fact<?>> dropped = look(unknown, known, values);
    if (!dropped.isEmpty()) {
      look(dropped, List.of(), values);
    }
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

  /**
   * Reads the {@code unknown} facts, and takes the {@code known} from the cache. Returns those that
   * it no longer has.
   */
  private List<Fact<?>> look(
      List<Fact<?>> unknown, List<Fact<?>> known, Map<Fact<?>, Object> values) {
    PostgresLook.Snapshot from = reached;
    PostgresLook look =
        sql.onAnyConnection(connection -> PostgresLook.on(connection, from, unknown));
    unknown.forEach(fact -> values.put(fact, decode(fact, look.texts().get(fact))));
    List<Fact<?>> dropped = new ArrayList<>();
    synchronized (this) {
      cache.drop(look.changes());
      // If another look has moved the cache on, this one's rows may be older than what that
      // dropped.
      if (reached.equals(from)) {
        reached = look.snapshot();
        for (Fact<?> fact : unknown) {
          Object value = requireNonNull(values.get(fact));
          if (!(value instanceof Damaged)) {
            cache.put(fact, look.texts().get(fact), value);
          }
        }
      }
      // Under the lock, since a look with an older snapshot may fill the cache right afterwards.
      for (Fact<?> fact : known) {
        Object value = cache.get(fact);
        if (value == null) {
          dropped.add(fact);
        } else {
          values.put(fact, value);
        }
      }
    }
    return dropped;
  }

  private static Object decode(Fact<?> fact, @Nullable String text) {
    try {
      return FactQuery.of(fact).value().decode(text);
    } catch (RuntimeException e) {
      return new Damaged(e);
    }
  }
}
