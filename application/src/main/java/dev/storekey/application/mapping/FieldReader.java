package dev.storekey.application.mapping;

import dev.storekey.domain.account.AssignedRole;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One stored record, read by its fields' names. It may be a row, an item or a line of a dump. */
public interface FieldReader {
  boolean has(String name);

  /**
   * The field's value, as the Java type that {@code type} stands for. It throws if there is none.
   */
  Object get(String name, FieldType type);

  default String text(String name) {
    return (String) get(name, FieldType.TEXT);
  }

  default long number(String name) {
    return (Long) get(name, FieldType.NUMBER);
  }

  default boolean flag(String name) {
    return (Boolean) get(name, FieldType.FLAG);
  }

  default Instant time(String name) {
    return (Instant) get(name, FieldType.TIME);
  }

  @SuppressWarnings("unchecked") // Every list is of text.
  default List<String> texts(String name) {
    return (List<String>) get(name, FieldType.LIST);
  }

  default AssignedRole role(String name) {
    return (AssignedRole) get(name, FieldType.ROLE);
  }

  default <T> @Nullable T orNull(String name, Function<String, T> parse) {
    return has(name) ? parse.apply(text(name)) : null;
  }

  default @Nullable String textOrNull(String name) {
    return has(name) ? text(name) : null;
  }

  default @Nullable Long numberOrNull(String name) {
    return has(name) ? number(name) : null;
  }

  default @Nullable Instant timeOrNull(String name) {
    return has(name) ? time(name) : null;
  }
}
