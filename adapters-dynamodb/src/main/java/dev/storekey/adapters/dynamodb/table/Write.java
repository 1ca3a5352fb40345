package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.mapping.Mapping;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.DeleteItemRequest;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/**
 * One conditional change to one item.
 *
 * <p>The SDK may retry a write whose reply was lost, and the retry would fail its own condition, or
 * undo what another node did in between. So each write stores a unique marker on the item, and is
 * conditional on that marker's absence. Each kind of write keeps its marker in its own attribute,
 * so that a write of another kind cannot overwrite it.
 */
public final class Write {
  private static final Pattern NAME = Pattern.compile("#(\\w+)");

  private static final Pattern VALUE = Pattern.compile(":v\\d+");

  private final Key key;
  private final String markName;
  private final String mark = UUID.randomUUID().toString();

  /**
   * Each attribute's new value as an expression, or null to remove it. The last word on an
   * attribute stands.
   */
  private final Map<String, @Nullable String> changes = new LinkedHashMap<>();

  private final List<String> conditions = new ArrayList<>();
  private final Map<String, AttributeValue> values = new HashMap<>();

  public Write(String kind, Key key) {
    this.key = key;
    this.markName = "last_" + kind;
    set(markName, mark)
        .when("attribute_not_exists(#" + markName + ") OR #" + markName + " <> ?", mark);
  }

  /** Makes an item that must not be there yet. */
  public static Write create(Key key) {
    return new Write("create", key).when("attribute_not_exists(#PK)");
  }

  /** Changes an item that must be there. */
  public static Write change(String kind, Key key) {
    return new Write(kind, key).when("attribute_exists(#PK)");
  }

  /** Null leaves the attribute as it is. */
  public Write set(String name, @Nullable Object value) {
    if (value != null) {
      changes.put(name, placeholder(value));
    }
    return this;
  }

  public Write setOrRemove(String name, @Nullable Object value) {
    return value == null ? remove(name) : set(name, value);
  }

  /** Sets the record's attributes, and removes those that its mapping gives as null. */
  public <T extends Record> Write storing(Mapping<T> mapping, T record) {
    mapping.write(record).forEach(this::setOrRemove);
    return this;
  }

  /** Removes every attribute of a record that the item holds now. */
  public <T extends Record> Write clearing(Mapping<T> mapping, T record) {
    mapping.write(record).keySet().forEach(this::remove);
    return this;
  }

  public Write setIfAbsent(String name, Object value) {
    changes.put(name, "if_not_exists(#" + name + ", " + placeholder(value) + ")");
    return this;
  }

  /** Adds to a number that the item has. */
  public Write add(String name, long amount) {
    changes.put(name, "#" + name + " + " + placeholder(amount));
    return this;
  }

  public Write remove(String... names) {
    Stream.of(names).forEach(name -> changes.put(name, null));
    return this;
  }

  /**
   * Puts the item in the index, with {@code list} as partition key and {@code place} as sort key.
   */
  public Write listedIn(String list, String place) {
    return set(TableSchema.LIST, list).set(TableSchema.PLACE, place);
  }

  /** Takes the item out of the index. */
  public Write unlisted() {
    return remove(TableSchema.LIST, TableSchema.PLACE);
  }

  /** Lets DynamoDB delete the item some time after this. */
  public Write keptUntil(Instant time) {
    return set(TableSchema.TTL, time.getEpochSecond());
  }

  /**
   * Adds a condition. Write attribute names as {@code #name}, since DynamoDB reserves many words,
   * and values as {@code ?}.
   */
  public Write when(String condition, Object... arguments) {
    String bound = condition;
    for (Object argument : arguments) {
      bound = bound.replaceFirst("\\?", placeholder(argument));
    }
    conditions.add("(" + bound + ")");
    return this;
  }

  public Key key() {
    return key;
  }

  public boolean createsItsItem() {
    return markName.equals("last_create");
  }

  public boolean hasMarked(Item item) {
    return item.has(markName, mark);
  }

  public UpdateItemRequest request(String table) {
    List<String> sets = new ArrayList<>();
    List<String> removals = new ArrayList<>();
    changes.forEach(
        (name, value) -> {
          if (value == null) {
            removals.add("#" + name);
          } else {
            sets.add("#" + name + " = " + value);
          }
        });
    String update =
        "SET "
            + String.join(", ", sets)
            + (removals.isEmpty() ? "" : " REMOVE " + String.join(", ", removals));
    String condition = String.join(" AND ", conditions);

    return UpdateItemRequest.builder()
        .tableName(table)
        .key(key.attributes())
        .updateExpression(update)
        .conditionExpression(condition)
        .expressionAttributeNames(namesIn(update + " " + condition))
        .expressionAttributeValues(valuesIn(update + " " + condition))
        .returnValues(ReturnValue.ALL_NEW)
        .build();
  }

  /** A deletion on the same conditions. */
  public DeleteItemRequest asDeletion(String table) {
    String condition = String.join(" AND ", conditions);

    return DeleteItemRequest.builder()
        .tableName(table)
        .key(key.attributes())
        .conditionExpression(condition)
        .expressionAttributeNames(namesIn(condition))
        .expressionAttributeValues(valuesIn(condition))
        .build();
  }

  private static Map<String, String> namesIn(String expressions) {
    Map<String, String> names = new HashMap<>();
    NAME.matcher(expressions).results().forEach(name -> names.put(name.group(), name.group(1)));
    return names;
  }

  /** DynamoDB refuses a value that no expression uses. */
  private Map<String, AttributeValue> valuesIn(String expressions) {
    Map<String, AttributeValue> used = new HashMap<>(values);
    used.keySet().retainAll(VALUE.matcher(expressions).results().map(MatchResult::group).toList());
    return used;
  }

  private String placeholder(Object value) {
    String placeholder = ":v" + values.size();
    values.put(placeholder, Item.valueOf(value));
    return placeholder;
  }
}
