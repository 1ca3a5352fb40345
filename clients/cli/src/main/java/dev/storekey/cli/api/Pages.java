package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows a list from page to page, and asks for a page only when its items are wanted. */
final class Pages {
  private final Connection connection;
  private final Route route;
  private final String field;
  private final Set<String> cursorsSeen = new HashSet<>();

  Pages(Connection connection, Route route, String field) {
    this.connection = connection;
    this.route = route;
    this.field = field;
  }

  Stream<JsonObject> items() {
    return Stream.iterate(
            Optional.of(connection.get(route)),
            Optional::isPresent,
            page -> page.flatMap(this::after))
        .flatMap(
            page ->
                page.orElseThrow().objects(field).orElseThrow(() -> Reply.lacks(field)).stream());
  }

  private Optional<JsonObject> after(JsonObject page) {
    Optional<String> cursor = page.text("next_cursor");
    if (cursor.isPresent() && !cursorsSeen.add(cursor.get())) {
      throw Failure.unavailable("The server's list goes round in a circle.");
    }
    return cursor.map(next -> connection.get(route.with("cursor", next)));
  }
}
