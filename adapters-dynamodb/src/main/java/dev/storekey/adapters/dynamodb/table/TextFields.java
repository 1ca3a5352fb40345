package dev.storekey.adapters.dynamodb.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.FieldType;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of an account's records, kept as a list of text in a fixed order. That is for records that
 * have no item of their own to be attributes of.
 */
public record TextFields(AccountId account, List<String> names, List<String> texts)
    implements FieldReader {
  /** The values with these names, as text. */
  public static List<String> of(List<String> names, Map<String, @Nullable Object> values) {
    return names.stream()
        .map(name -> requireNonNull(values.get(name), name))
        .map(
            value ->
                value instanceof List<?> list
                    ? list.stream().map(Object::toString).collect(joining(" "))
                    : value.toString())
        .toList();
  }

  /** A list may end early, if it was stored before its last fields were added. */
  @Override
  public boolean has(String name) {
    return names.contains(name) && names.indexOf(name) < texts.size();
  }

  @Override
  public Object get(String name, FieldType type) {
    String text = name.equals("account_id") ? account.value() : texts.get(names.indexOf(name));
    return switch (type) {
      case TEXT -> text;
      case NUMBER -> Long.parseLong(text);
      case TIME -> Instant.parse(text);
      case LIST -> List.of(text.split(" ", -1));
      case FLAG, ROLE -> throw new IllegalArgumentException("No " + type + " is kept this way");
    };
  }
}
