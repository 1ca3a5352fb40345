package dev.storekey.adapters.web.http.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.storekey.adapters.web.http.problem.Refusals;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.account.End;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.json.JsonParsers;
import io.micronaut.core.beans.BeanIntrospection;
import io.micronaut.core.type.Argument;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON object into a record, field for field. Micronaut Serde would coerce values, so that
 * {@code "yes"} became false and {@code 1.9} became 1; here anything unknown, repeated, missing or
 * of another type is refused, and the error names the field. A field is optional if it is nullable.
 */
public final class JsonBodies {

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final JsonParser json;

  private final String text;

  private JsonBodies(JsonParser json, String text) {
    this.text = text;
    this.json = json;
  }

  public static <T> T read(Class<T> type, byte[] body) {
    String text = decode(body);
    try (JsonParser json = JsonParsers.of(text)) {
      json.nextToken();
      T value = new JsonBodies(json, text).record(type, "");
      if (json.nextToken() != null) {
        throw Refusal.invalid("body", "must be one JSON object, with nothing after it");
      }
      return value;
    } catch (IOException e) {
      throw SettingsText.notJson("body", e);
    }
  }

  private static String decode(byte[] body) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("body", "must be in UTF-8");
    }
  }

  /** {@code prefix} is the path to the record, as in {@code owner.}; empty for the body itself. */
  private <T> T record(Class<T> type, String prefix) throws IOException {
    String name = prefix.isEmpty() ? "body" : prefix.substring(0, prefix.length() - 1);
    expect(json.hasToken(JsonToken.START_OBJECT), name, "a JSON object");
    BeanIntrospection<T> shape = BeanIntrospection.getIntrospection(type);
    Map<String, Argument<?>> fields = fieldsOf(shape);
    Map<String, @Nullable Object> given = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      Argument<?> field = fields.get(key);
      if (field == null) {
        throw Refusals.unknown("field", prefix + key, fields.keySet());
      }
      if (given.containsKey(key)) {
        throw Refusal.invalid(prefix + key, "may be given only once");
      }
      json.nextToken();
      given.put(key, value(field, prefix + key));
    }
    fields.forEach(
        (key, field) -> {
          if (!field.isNullable() && given.get(key) == null) {
            throw Refusal.invalid(prefix + key, "is required");
          }
        });
    return shape.instantiate(false, fields.keySet().stream().map(given::get).toArray());
  }

  private @Nullable Object value(Argument<?> field, String name) throws IOException {
    Class<?> type = field.getWrapperType();
    if (json.hasToken(JsonToken.VALUE_NULL) && field.isAnnotationPresent(MayBeNull.class)) {
      return field.getAnnotationMetadata().isTrue(MayBeNull.class, "asEmpty") ? "" : null;
    }
    if (type == String.class || type == Secret.class) {
      expect(json.hasToken(JsonToken.VALUE_STRING), name, "text");
      return type == Secret.class ? new Secret(json.getText()) : json.getText();
    }
    if (type == End.class) {
      return json.hasToken(JsonToken.VALUE_NULL)
          ? End.NEVER
          : new End(Parse.time(name, json.getText()));
    }
    if (type == Boolean.class) {
      expect(json.currentToken().isBoolean(), name, "true or false");
      return json.getBooleanValue();
    }
    if (type == Long.class) {
      expect(
          json.isExpectedNumberIntToken() && json.getTextLength() <= 12,
          name,
          "a whole number of at most twelve digits");
      return json.getLongValue();
    }
    if (type == SettingsJson.class) {
      return new SettingsJson(SettingsText.slice(name, json, text));
    }
    if (type == Map.class) {
      return map(field.getTypeParameters()[1], name);
    }
    return type == List.class ? list(field.getTypeParameters()[0], name) : record(type, name + ".");
  }

  private List<Object> list(Argument<?> element, String name) throws IOException {
    expect(json.hasToken(JsonToken.START_ARRAY), name, "a list");
    List<Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      String item = name + "[" + items.size() + "]";

      items.add(requireNonNull(value(element, item)));
    }
    return items;
  }

  private Map<String, Object> map(Argument<?> element, String name) throws IOException {
    expect(json.hasToken(JsonToken.START_OBJECT), name, "a JSON object");
    Map<String, Object> entries = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      String entry = name + "." + Text.clipped(key, 30);
      json.nextToken();
      if (entries.put(key, requireNonNull(value(element, entry))) != null) {
        throw Refusal.invalid(entry, "may be given only once");
      }
    }
    return entries;
  }

  private static Map<String, Argument<?>> fieldsOf(BeanIntrospection<?> shape) {
    Map<String, Argument<?>> fields = new LinkedHashMap<>();
    for (Argument<?> field : shape.getConstructorArguments()) {
      String usual =
          shape.hasAnnotation(SnakeCase.class)
              ? new SnakeCaseStrategy().translate(field)
              : field.getName();
      fields.put(
          field.getAnnotationMetadata().stringValue(JsonProperty.class).orElse(usual), field);
    }
    return fields;
  }

  private static void expect(boolean holds, String name, String what) {
    if (!holds) {
      throw Refusal.invalid(name, "must be " + what);
    }
  }
}
