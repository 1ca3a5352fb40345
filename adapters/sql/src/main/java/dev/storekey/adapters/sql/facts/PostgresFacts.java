package dev.storekey.adapters.sql.facts;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads a batch of facts in one statement. It has a row for each fact, which is found by a subquery
 * on its table's key, so the plan is the same for any batch and any size of table.
 */
public final class PostgresFacts implements FactReader {
  /** A few milliseconds of the database's time. */
  private static final int MAX_FACTS = 500;

  /**
   * The arrays are in subqueries to hide their lengths, or each statement would be planned anew.
   */
  private static final String STATEMENT =
      "SELECT k.place, CASE k.kind %s END, (SELECT current_setting('transaction_read_only')::boolean)"
          + " FROM unnest((SELECT ?::int[]), (SELECT ?::text[]), (SELECT ?::text[])) WITH ORDINALITY AS k (kind, a, b, place)";

  private final Sql sql;
  private final int maxReads;

  /** A statement for each mix of kinds, since every table that one names costs time. */
  private final Map<BitSet, String> statements = new ConcurrentHashMap<>();

  public PostgresFacts(Sql sql, int maxReads) {
    this.sql = sql;
    this.maxReads = maxReads;
  }

  @Override
  public Found read(Set<Fact<?>> asked) {
    List<Fact<?>> facts = List.copyOf(asked);
    Map<Fact<?>, String> texts = sql.onAnyConnection(connection -> select(connection, facts));
    return new Found() {
      @Override
      public <T> T get(Fact<T> fact) {
        return FactQuery.of(fact).value().decode(texts.get(fact));
      }
    };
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

  /** The text of each fact that has a row. */
  private Map<Fact<?>, String> select(Connection connection, List<Fact<?>> facts)
      throws SQLException {
    BitSet mix = new BitSet();
    int[] kinds = new int[facts.size()];
    String[] first = new String[facts.size()];
    String[] last = new String[facts.size()];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = FactQuery.indexOf(facts.get(i));
      mix.set(kinds[i]);
      List<String> key = FactQuery.ALL.get(kinds[i]).keyOf(facts.get(i));
      first[i] = key.get(0);
      last[i] = key.size() > 1 ? key.get(1) : "";
    }
    try (PreparedStatement statement =
        connection.prepareStatement(statements.computeIfAbsent(mix, PostgresFacts::statementFor))) {
      statement.setObject(1, kinds);
      statement.setObject(2, first);
      statement.setObject(3, last);
      Map<Fact<?>, String> texts = new HashMap<>(facts.size() * 2);
      for (ResultSet rows = statement.executeQuery(); rows.next(); ) {
        if (rows.getBoolean(3)) {
          throw Queries.readOnly();
        }
        String text = rows.getString(2);
        if (text != null) {
          texts.put(facts.get(rows.getInt(1) - 1), text);
        }
      }
      return texts;
    }
  }

  private static String statementFor(BitSet mix) {
    return STATEMENT.formatted(
        mix.stream()
            .mapToObj(
                kind ->
                    "WHEN %d THEN (%s)"
                        .formatted(
                            kind,
                            FactQuery.ALL
                                .get(kind)
                                .query()
                                .replaceFirst("\\?", "k.a")
                                .replace("?", "k.b")))
            .collect(joining(" ")));
  }
}
