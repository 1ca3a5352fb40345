package dev.storekey.adapters.sql;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How times and lists are kept in columns. */
final class Columns {
  private Columns() {}

  static @Nullable Long millis(@Nullable Instant time) {
    return time == null ? null : time.toEpochMilli();
  }

  static @Nullable Instant time(@Nullable Long millis) {
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  static String joined(List<String> words) {
    return String.join(" ", words);
  }

  static List<String> words(String joined) {
    return joined.isEmpty() ? List.of() : List.of(joined.split(" ", -1));
  }
}
