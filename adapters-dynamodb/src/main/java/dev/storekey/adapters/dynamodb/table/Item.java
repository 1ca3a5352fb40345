package dev.storekey.adapters.dynamodb.table;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.FieldType;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.domain.account.AssignedRole;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/**
 * An item that was read. Times are epoch milliseconds, and flags are the text {@code true} or
 * {@code false}.
 */
public record Item(Map<String, AttributeValue> attributes) implements FieldReader {
  public static final String OWNER = "system_account_id";

  /** Whose a shop or a legacy key was, in the item that is left when it is removed. */
  public static final String LAST_OWNER = "last_owner";

  /** Lists are stored as DynamoDB lists rather than sets, because a set cannot be empty. */
  static AttributeValue valueOf(Object value) {
    return switch (FieldType.of(value)) {
      case TEXT, FLAG -> AttributeValue.fromS(value.toString());
      case NUMBER -> AttributeValue.fromN(value.toString());
      case TIME -> valueOf(((Instant) value).toEpochMilli());
      case LIST -> AttributeValue.fromL(((List<?>) value).stream().map(Item::valueOf).toList());
      case ROLE -> AttributeValue.fromS(StoredText.of((AssignedRole) value));
    };
  }

  @Override
  public Object get(String name, FieldType type) {
    AttributeValue value = required(name);
    return switch (type) {
      case TEXT -> requireNonNull(value.s(), name);
      case NUMBER -> Long.parseLong(value.n());
      case FLAG -> "true".equals(value.s());
      case TIME -> Instant.ofEpochMilli(Long.parseLong(value.n()));
      case LIST -> textsIn(value);
      case ROLE -> StoredText.roleIn(value.s());
    };
  }

  @Override
  public boolean has(String name) {
    return attributes.containsKey(name);
  }

  public boolean has(String name, String text) {
    return has(name) && text.equals(required(name).s());
  }

  public List<List<String>> lists(String name) {
    return required(name).l().stream().map(Item::textsIn).toList();
  }

  public long numberOrZero(String name) {
    return has(name) ? number(name) : 0;
  }

  public Key key() {
    return new Key(text(Key.PARTITION), text(Key.SORT));
  }

  private static List<String> textsIn(AttributeValue list) {
    return list.l().stream().map(AttributeValue::s).toList();
  }

  private AttributeValue required(String name) {
    return requireNonNull(attributes.get(name), name);
  }
}
