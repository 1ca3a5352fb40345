package dev.storekey.client;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object. Fields that nobody asks for are ignored, and no error quotes its text. */
record JsonObject(Map<String, ?> fields) {
  /** A field is missing or of the wrong type, or the text is no JSON object. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String what) {
      super(what);
    }
  }

  static JsonObject parse(byte[] text) {
    try {
      if (JSON.std.with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS).anyFrom(text)
          instanceof Map<?, ?> fields) {
        return of(fields);
      }
    } catch (IOException e) {
      // Its message would quote the text.
    }
    throw new Malformed("it is not a JSON object");
  }

  /** Takes names and values in turn, and leaves out a field whose value is null. */
  static JsonObject with(@Nullable Object... namesAndValues) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        fields.put(String.valueOf(namesAndValues[i]), value);
      }
    }
    return new JsonObject(fields);
  }

  String toJson() {
    try {
      return JSON.std.with(JSON.Feature.WRITE_NULL_PROPERTIES).asString(fields);
    } catch (IOException e) {
      throw new IllegalArgumentException("A value cannot be written as JSON.", e);
    }
  }

  String text(String name) {
    return as(String.class, name, fields.get(name));
  }

  @Nullable String textOrNull(String name) {
    return fields.get(name) == null ? null : text(name);
  }

  long number(String name) {
    return as(Number.class, name, fields.get(name)).longValue();
  }

  boolean flag(String name) {
    return as(Boolean.class, name, fields.get(name));
  }

  Instant time(String name) {
    try {
      return Instant.parse(text(name));
    } catch (DateTimeParseException e) {
      throw new Malformed("its " + name + " is not a time");
    }
  }

  @Nullable Instant timeOrNull(String name) {
    return fields.get(name) == null ? null : time(name);
  }

  JsonObject object(String name) {
    return of(as(Map.class, name, fields.get(name)));
  }

  List<String> texts(String name) {
    return list(name).stream().map(each -> as(String.class, name, each)).toList();
  }

  List<JsonObject> objects(String name) {
    return list(name).stream().map(each -> of(as(Map.class, name, each))).toList();
  }

  @Override
  public String toString() {
    return "JsonObject" + fields.keySet();
  }

  private List<?> list(String name) {
    return as(List.class, name, fields.get(name));
  }

  @SuppressWarnings("unchecked") // JSON's names are text.
  private static JsonObject of(Map<?, ?> fields) {
    return new JsonObject(Collections.unmodifiableMap((Map<String, ?>) fields));
  }

  private static <T> T as(Class<T> type, String name, @Nullable Object value) {
    if (!type.isInstance(value)) {
      throw new Malformed("its " + name + " is missing, or of another type");
    }
    return type.cast(value);
  }
}
