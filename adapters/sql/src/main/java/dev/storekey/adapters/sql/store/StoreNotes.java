package dev.storekey.adapters.sql.store;

import dev.storekey.adapters.sql.query.PlainSql;
import java.util.Optional;

/** The rows that say something of the store as a whole. */
public record StoreNotes(PlainSql plain) {
  Optional<String> get(String name) {
    return plain
        .select("SELECT content FROM store_notes WHERE name = ?", row -> row.text("content"), name)
        .stream()
        .findFirst();
  }

  void put(String name, String content) {
    plain.update(
        "INSERT INTO store_notes VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET content = excluded.content",
        name,
        content);
  }
}
