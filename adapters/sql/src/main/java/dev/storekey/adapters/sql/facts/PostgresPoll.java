package dev.storekey.adapters.sql.facts;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.application.port.store.Fact;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One statement's answer: what has changed since an earlier look, and the rows of some facts. Each
 * row is found by a subquery on its table's key, so the plan is the same for any batch and any size
 * of table.
 *
 * @param texts of each fact that has a row
 */
record PostgresPoll(Snapshot snapshot, Changes changes, Map<Fact<?>, String> texts) {
  private static final String CHANGES =
      "SELECT 0::bigint, access_changes_since(?, ?::pg_snapshot), current_setting('transaction_read_only')::boolean";

  /**
   * The arrays are in subqueries to hide their lengths, or each statement would be planned anew.
   */
  private static final String ROWS =
      " UNION ALL SELECT k.place, CASE k.kind %s END, false"
          + " FROM unnest((SELECT ?::int[]), (SELECT ?::text[]), (SELECT ?::text[])) WITH ORDINALITY AS k (kind, a, b, place)";

  /** A standby's answer to a read of an unlogged table. */
  private static final String FEATURE_NOT_SUPPORTED = "0A000";

  /** A statement for each mix of kinds, since every table that one names costs time. */
  private static final Map<BitSet, String> STATEMENTS = new ConcurrentHashMap<>();

  /**
   * The transactions that a look has seen.
   *
   * @param log names the log in which they can be compared with later ones; empty if there is none
   */
  record Snapshot(String log, String transactions) {
    static final Snapshot NONE = new Snapshot("", "1:1:");
  }

  static PostgresPoll on(Connection connection, Snapshot since, List<Fact<?>> facts)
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
        connection.prepareStatement(STATEMENTS.computeIfAbsent(mix, PostgresPoll::statementFor))) {
      statement.setString(1, since.log());
      statement.setString(2, since.transactions());
      if (!facts.isEmpty()) {
        statement.setObject(3, kinds);
        statement.setObject(4, first);
        statement.setObject(5, last);
      }
      return in(statement.executeQuery(), facts);
    } catch (SQLException e) {
      throw Queries.hasState(e, FEATURE_NOT_SUPPORTED) ? Queries.readOnly() : e;
    }
  }

  private static PostgresPoll in(ResultSet rows, List<Fact<?>> facts) throws SQLException {
    List<String> lines = List.of();
    Map<Fact<?>, String> texts = new HashMap<>(facts.size() * 2);
    while (rows.next()) {
      if (rows.getBoolean(3)) {
        throw Queries.readOnly();
      }
      int place = rows.getInt(1);
      String text = rows.getString(2);
      if (place == 0) {
        lines = List.of(text.split("\n", -1));
      } else if (text != null) {
        texts.put(facts.get(place - 1), text);
      }
    }
    return new PostgresPoll(
        new Snapshot(lines.get(0), lines.get(1)),
        Changes.in(lines.subList(2, lines.size())),
        texts);
  }

  private static String statementFor(BitSet mix) {
    return mix.isEmpty()
        ? CHANGES
        : CHANGES
            + ROWS.formatted(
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
