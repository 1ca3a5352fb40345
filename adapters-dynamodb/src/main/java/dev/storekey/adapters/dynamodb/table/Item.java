package dev.storekey.adapters.dynamodb.table;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** An item that was read. Times are milliseconds since the epoch, as numbers. */
public record Item(Map<String, AttributeValue> attributes) {
  public static final String OWNER = "system_account_id";

  /** Whose a shop or a legacy key was, in the item that is left when it is removed. */
  public static final String LAST_OWNER = "last_owner";

  /**
   * Converts text, a number, a time, or a list of those. Lists are stored as DynamoDB lists rather
   * than sets, because a set cannot be empty.
   */
  public static AttributeValue valueOf(Object value) {
    if (value instanceof String text) {
      return AttributeValue.fromS(text);
    }
    if (value instanceof List<?> list) {
      return AttributeValue.fromL(list.stream().map(Item::valueOf).toList());
    }
    return AttributeValue.fromN(
        Long.toString(value instanceof Instant time ? time.toEpochMilli() : (Long) value));
  }

  public boolean has(String name) {
    return attributes.containsKey(name);
  }

  public boolean has(String name, String text) {
    return text.equals(optionalText(name));
  }

  public String text(String name) {
    return required(name).s();
  }

  public @Nullable String optionalText(String name) {
    return has(name) ? text(name) : null;
  }

  public List<String> texts(String name) {
    return required(name).l().stream().map(AttributeValue::s).toList();
  }

  public List<List<String>> lists(String name) {
    return required(name).l().stream()
        .map(list -> list.l().stream().map(AttributeValue::s).toList())
        .toList();
  }

  /** All shops if the attribute is missing, as it is in what 0.1.0 wrote. */
  public ShopSet shops(String name) {
    return has(name) ? ShopSet.stored(texts(name)) : ShopSet.ALL;
  }

  public long number(String name) {
    return Long.parseLong(required(name).n());
  }

  public long numberOrZero(String name) {
    return has(name) ? number(name) : 0;
  }

  public Instant time(String name) {
    return Instant.ofEpochMilli(number(name));
  }

  public @Nullable Instant optionalTime(String name) {
    return has(name) ? time(name) : null;
  }

  public Key key() {
    return new Key(text(Key.PARTITION), text(Key.SORT));
  }

  /** When DynamoDB may delete it; null if never. */
  public @Nullable Instant keptUntil() {
    return has(TableSchema.TTL) ? Instant.ofEpochSecond(number(TableSchema.TTL)) : null;
  }

  /** The holder made of the user id in the named attribute and the item's {@code membership_id}. */
  public Holder holder(String user) {
    return new Holder(new UserId(text(user)), new MembershipId(text("membership_id")));
  }

  private AttributeValue required(String name) {
    return requireNonNull(attributes.get(name), name);
  }
}
