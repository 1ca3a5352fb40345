package dev.storekey.adapters.sql.token;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Records the uses of many tokens in one commit. The rows are read first and then written in one
 * round trip, so that a revocation never waits long for a row's lock.
 */
record SqlTokenUses(Sql sql) {

  private static final String REPLACE =
      """
      UPDATE cli_tokens SET last_used_at = ?, scopes_used = ?, shops_used = ?
      WHERE token_id = ? AND coalesce(last_used_at, 0) = ? AND scopes_used = ? AND shops_used = ?
      """;

  private static final PointRead<Row> BY_ID =
      CliTokenRow.BY_ID.as(
          in ->
              new Row(
                  CliTokenRow.MAPPING.mapping().read(in),
                  in.texts("scopes_used"),
                  in.texts("shops_used")));

  /** A token, and its lists in the order in which they are stored. */
  private record Row(CliToken token, List<String> scopes, List<String> shops) {}

  private record Change(Row was, CliToken next) {}

  void record(Map<TokenId, TokenUse> uses) {
    // In the order of their ids, so that two nodes cannot deadlock.
    List<TokenId> left = uses.keySet().stream().sorted(comparing(TokenId::value)).toList();
    while (!left.isEmpty()) {
      List<Change> changes = new ArrayList<>();
      for (TokenId id : left) {
        rowOf(id)
            .map(was -> new Change(was, was.token().after(requireNonNull(uses.get(id)))))
            .filter(change -> !change.next().equals(change.was().token()))
            .ifPresent(changes::add);
      }
      left =
          changes.isEmpty()
              ? List.of()
              : sql.onConnection(connection -> write(connection, changes));
    }
  }

  /** A damaged row counts as gone, so that it cannot hold up the other tokens' uses for ever. */
  private Optional<Row> rowOf(TokenId id) {
    Optional<String> text = sql.text(BY_ID.query(), id.value());
    try {
      return text.flatMap(BY_ID::rowIn);
    } catch (RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the tokens that somebody else has changed since they were read. */
  private static List<TokenId> write(Connection connection, List<Change> changes)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(REPLACE)) {
      for (Change change : changes) {
        Queries.bind(statement, parametersOf(change.was(), change.next())).addBatch();
      }
      int[] written = statement.executeBatch();
      return IntStream.range(0, written.length)
          .filter(i -> written[i] == 0)
          .mapToObj(i -> changes.get(i).next().id())
          .toList();
    }
  }

  private static Object[] parametersOf(Row was, CliToken next) {
    Instant before = was.token().lastUsedAt();
    return Stream.of(
            next.lastUsedAt(),
            Scope.namesOf(next.observed().scopes()),
            next.observed().shopNames(),
            next.id().value(),
            before == null ? Instant.EPOCH : before,
            was.scopes(),
            was.shops())
        .map(value -> value == null ? null : Columns.valueOf(value))
        .toArray();
  }
}
