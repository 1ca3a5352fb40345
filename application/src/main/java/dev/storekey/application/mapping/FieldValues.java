package dev.storekey.application.mapping;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.account.AssignedRole;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields that a {@link Mapping} writes for one record, in order. */
final class FieldValues implements FieldReader {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Takes a value of any {@link FieldType}, or a constant, which becomes its name. */
  FieldValues with(String name, @Nullable Object value) {
    values.put(
        name,
        value instanceof Enum<?> constant && !(value instanceof AssignedRole)
            ? constant.name()
            : value);
    return this;
  }

  <T> FieldValues with(String name, @Nullable T value, Function<T, ?> written) {
    return with(name, value == null ? null : written.apply(value));
  }

  Map<String, @Nullable Object> values() {
    return values;
  }

  @Override
  public boolean has(String name) {
    return values.get(name) != null;
  }

  @Override
  public Object get(String name, FieldType type) {
    return requireNonNull(values.get(name), name);
  }
}
