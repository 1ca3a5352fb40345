package dev.storekey.cli.sheet;

import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The cells of one row that are not empty. It may hold a key, so {@code toString} shows none. */
public record Row(long line, Map<Column, String> cells) {
  public Optional<String> get(Column column) {
    return Optional.ofNullable(cells.get(column));
  }

  public String account() {
    return get(Column.ACCOUNT_ID).orElseThrow();
  }

  public JsonObject json() {
    Map<String, Json> members = new LinkedHashMap<>();
    cells.forEach((column, value) -> members.put(column.toString(), new Json.Text(value)));
    return new JsonObject(members).with("line", line);
  }

  /** The row as it may be shown. */
  public Row withoutSecrets() {
    Map<Column, String> shown = new LinkedHashMap<>(cells);
    shown.replace(Column.KEY, "(not shown)");
    return new Row(line, shown);
  }

  @Override
  public String toString() {
    return "Row[" + line + "]";
  }
}
