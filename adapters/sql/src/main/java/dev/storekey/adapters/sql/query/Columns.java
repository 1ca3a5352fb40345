package dev.storekey.adapters.sql.query;

import static java.util.stream.Collectors.joining;

import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.FieldType;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.domain.account.AssignedRole;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * A row, read by its columns' names. Times are epoch milliseconds, flags are 0 or 1, and a list has
 * spaces between its entries.
 */
public interface Columns extends FieldReader {
  String textIn(String column);

  long numberIn(String column);

  @Override
  default Object get(String column, FieldType type) {
    return switch (type) {
      case TEXT -> textIn(column);
      case NUMBER -> numberIn(column);
      case FLAG -> numberIn(column) != 0;
      case TIME -> Instant.ofEpochMilli(numberIn(column));
      case LIST -> words(textIn(column));
      case ROLE -> StoredText.roleIn(textIn(column));
    };
  }

  /** The text or number that a column holds for a field's value. */
  static Object valueOf(Object value) {
    return switch (FieldType.of(value)) {
      case TEXT, NUMBER -> value;
      case FLAG -> (Boolean) value ? 1L : 0L;
      case TIME -> ((Instant) value).toEpochMilli();
      case LIST -> ((List<?>) value).stream().map(String.class::cast).collect(joining(" "));
      case ROLE -> StoredText.of((AssignedRole) value);
    };
  }

  static List<String> words(String joined) {
    return joined.isEmpty() ? List.of() : Arrays.asList(joined.split(" ", -1));
  }
}
