package dev.storekey.application.dump;

import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.FieldType;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a dump or an export: named text, whole numbers, booleans and lists of text. A time is
 * text, as in RFC 3339.
 */
public final class Fields implements FieldReader {
  /**
   * A role is two fields: its name, and a custom role's id under the same name with this suffix.
   */
  private static final String ID = "_id";

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Fields that were read from a file. */
  public static Fields of(Map<String, ?> read) {
    Fields fields = new Fields();
    fields.values.putAll(read);
    return fields;
  }

  static <T extends Record> Fields of(Mapping<T> mapping, T record) {
    Fields fields = new Fields().with("type", mapping.name());
    mapping.write(record).forEach(fields::with);
    return fields;
  }

  /** In the order in which they were added. An export also has {@link SettingsJson} among them. */
  public Map<String, @Nullable Object> values() {
    return Collections.unmodifiableMap(values);
  }

  Fields with(String name, @Nullable Object value) {
    if (value instanceof AssignedRole role) {
      return with(name, role.name())
          .with(name + ID, role instanceof CustomRole.Ref custom ? custom.id() : null);
    }
    values.put(name, value instanceof Instant ? value.toString() : value);
    return this;
  }

  /** The type, and the fields with these names, which have spaces between them. */
  Fields only(String names) {
    Fields chosen = new Fields();
    Stream.of(("type " + names).split(" ", -1))
        .forEach(name -> chosen.values.put(name, values.get(name)));
    return chosen;
  }

  /** Adds the other's fields, but not its type. */
  Fields and(Fields other) {
    other.values.forEach(values::putIfAbsent);
    return this;
  }

  @Override
  public boolean has(String name) {
    return values.get(name) != null;
  }

  @Override
  public Object get(String name, FieldType type) {
    return switch (type) {
      case TEXT -> required(name, String.class);
      case NUMBER -> required(name, Number.class).longValue();
      case FLAG -> required(name, Boolean.class);
      case TIME -> Instant.parse(text(name));
      case LIST -> ((List<?>) required(name, List.class)).stream().map(String.class::cast).toList();
      case ROLE ->
          has(name + ID)
              ? new CustomRole.Ref(text(name + ID), text(name))
              : Role.recognise(text(name));
    };
  }

  private <T> T required(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw Refusal.invalid(name, "is missing, or of the wrong type");
    }
    return type.cast(value);
  }
}
