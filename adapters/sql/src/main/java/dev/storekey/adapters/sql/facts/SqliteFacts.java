package dev.storekey.adapters.sql.facts;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.LocalFacts;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The embedded store's facts, from memory. Each read begins by asking the file what has changed,
 * and then asks only for the facts that it does not have.
 */
public final class SqliteFacts implements LocalFacts {
  private static final String SINCE =
      "SELECT seq, nonce, concat_ws(char(9), table_name, key1, key2) FROM access_changes WHERE seq >= ? ORDER BY seq";

  /** It has one row, even if the log has none. */
  private static final String LAST = "SELECT coalesce(max(seq), -1), nonce FROM access_changes";

  /** The place of a log that has no row, from which nothing can be known. */
  private static final long NOWHERE = -1;

  private final Sql sql;
  private final FactCache cache = new FactCache();

  /**
   * The cache holds nothing that had changed by here. It is written only under this object's lock.
   */
  private volatile Place reached = new Place(0, NOWHERE, 0);

  /**
   * A row of the log.
   *
   * @param restarts how often this node has lost its place, after which numbers cannot be compared
   */
  private record Place(long restarts, long seq, long nonce) {}

  private record Look(Place place, Changes changes) {}

  public SqliteFacts(Sql sql) {
    this.sql = sql;
  }

  @Override
  public void inOneRead(Consumer<Found> reads) {
    // Before the transaction begins, so that it sees this row or a later one.
    Place from = reached;
    sql.sharingAConnection(
        connection -> {
          // While this statement is open, all reads share its transaction.
          try (PreparedStatement last = connection.prepareStatement(LAST)) {
            ResultSet row = last.executeQuery();
            row.next();
            Look look =
                look(connection, from, new Place(from.restarts(), row.getLong(1), row.getLong(2)));
            boolean current = look.place().equals(from) || catchUp(from, look);
            reads.accept(
                current && look.place().seq() != NOWHERE ? new View(look.place()) : this::read);
            return true;
          }
        });
  }

  /**
   * False if another read has lost its place meanwhile, so that the cache may be of another
   * history.
   */
  private synchronized boolean catchUp(Place from, Look look) {
    if (reached.restarts() != from.restarts()) {
      return false;
    }
    if (look.place().restarts() != from.restarts() || look.place().seq() > reached.seq()) {
      cache.drop(look.changes());
      reached = look.place();
    }
    return true;
  }

  /**
   * The rows must go on from the very row last seen, with no gap. Otherwise the log was pruned or
   * restored.
   */
  private static Look look(Connection connection, Place from, Place last) throws SQLException {
    if (last.equals(from)) {
      return new Look(from, Changes.NOTHING);
    }
    try (PreparedStatement since = connection.prepareStatement(SINCE)) {
      since.setLong(1, from.seq());
      ResultSet rows = since.executeQuery();
      if (!rows.next() || rows.getLong(1) != from.seq() || rows.getLong(2) != from.nonce()) {
        return new Look(
            new Place(from.restarts() + 1, last.seq(), last.nonce()), Changes.EVERYTHING);
      }
      List<String> lines = new ArrayList<>();
      for (long seq = from.seq() + 1; rows.next(); seq++) {
        lines.add(rows.getLong(1) == seq ? rows.getString(3) : "*");
      }
      return new Look(last, Changes.in(lines));
    }
  }

  private <T> T read(Fact<T> fact) {
    return FactQuery.of(fact).value().decode(textOf(fact));
  }

  private @Nullable String textOf(Fact<?> fact) {
    FactQuery<?, ?> query = FactQuery.of(fact);
    return sql.text(query.query(), query.keyOf(fact).toArray(String[]::new)).orElse(null);
  }

  /**
   * Once a later read has moved the cache on, what this one sees may be out of date, and is not
   * kept.
   */
  private synchronized void keep(Place seenAt, Fact<?> fact, @Nullable String text, Object value) {
    if (seenAt.equals(reached)) {
      cache.put(fact, text, value);
    }
  }

  private final class View implements Found {
    private final Place place;

    View(Place place) {
      this.place = place;
    }

    @Override
    public <T> T get(Fact<T> fact) {
      T value = cache.get(fact);
      if (value == null) {
        String text = textOf(fact);
        value = FactQuery.of(fact).value().decode(text);
        keep(place, fact, text, value);
      }
      return value;
    }
  }
}
