package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a command prints a list: for scripts under {@code key}, and for people as a table.
 *
 * @param headings none, for a table that needs none
 */
record Listing(String key, List<String> headings, Function<JsonObject, List<String>> row) {
  /** A row of these fields' texts. */
  static Function<JsonObject, List<String>> fields(String... names) {
    return item -> Stream.of(names).map(name -> item.text(name).orElse("-")).toList();
  }

  ExitCode print(Invocation invocation, List<JsonObject> items, String ifEmpty) {
    if (items.isEmpty()) {
      invocation.note(ifEmpty);
    }
    Stream<List<String>> first =
        headings.isEmpty() || items.isEmpty() ? Stream.empty() : Stream.of(headings);
    invocation.result(
        JsonObject.empty().with(key, new Json.Array(items)),
        out -> out.table(Stream.concat(first, items.stream().map(row)).toList()));
    return ExitCode.DONE;
  }
}
