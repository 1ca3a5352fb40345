package dev.storekey.adapters.dynamodb.federation;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.LoggedItems;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TextFields;
import dev.storekey.application.concurrent.StripedLocks;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A connection's users are {@link LoggedItems} in their account's partition. Each has an item, and
 * is pointed to from their name and from their place. The head has their number.
 *
 * @param locks spares this node's writers from failing each other's commits
 */
public record DynamoScimUsers(Table table, StripedLocks locks) implements ScimUsers {
  private static final String USER = "user#";

  private static final int BATCH = 100;

  /** Sorts after every name, which begins with a letter. */
  private static final String PAST_NAMES = "~";

  private static final Mapping<ScimUser> MAPPING =
      FederationMappings.SCIM_USER.storedAs(Layout.SAME.filling("email", "-"));
  private static final List<String> FIELDS =
      List.of(
          "place sub external_id user_name details created_at modified_at revision email"
              .split(" ", -1));

  /** A user, and their number in the connection's list. */
  private record Placed(ScimUser user, long place) {
    List<String> content() {
      Map<String, @Nullable Object> values = new HashMap<>(MAPPING.write(user));
      values.put("place", place);
      return TextFields.of(FIELDS, values);
    }

    static Optional<Placed> in(AccountId account, List<String> content) {
      TextFields fields = new TextFields(account, FIELDS, content);
      return content.isEmpty()
          ? Optional.empty()
          : Optional.of(new Placed(MAPPING.read(fields), fields.number("place")));
    }
  }

  @Override
  public Optional<ScimUser> find(AccountId account, UserId user) {
    LoggedItems items = itemsOf(account, ConnectionId.of(user).orElseThrow());
    items.settle();
    return Placed.in(account, items.get(itemOf(user))).map(Placed::user);
  }

  @Override
  public Optional<ScimUser> named(SsoConnection connection, String userName) {
    LoggedItems items = itemsOf(connection.account(), connection.id());
    items.settle();
    String key = ScimUser.keyOf(userName);
    return items.get(nameOf(key)).stream()
        .findFirst()
        .flatMap(name -> Placed.in(connection.account(), items.get(name)))
        .map(Placed::user)
        .filter(user -> user.nameKey().equals(key));
  }

  @Override
  public Slice slice(SsoConnection connection, long skip, int count) {
    LoggedItems items = itemsOf(connection.account(), connection.id());
    long total = items.settle().size();
    int wanted = (int) Math.min(count, Math.max(total - skip, 0));
    List<String> names =
        wanted == 0
            ? List.of()
            : items.after(placeOf(skip), wanted).stream().flatMap(List::stream).toList();
    return new Slice(
        total,
        items.getAll(names).stream()
            .flatMap(content -> Placed.in(connection.account(), content).stream())
            .sorted(comparing(Placed::place))
            .map(Placed::user)
            .toList());
  }

  @Override
  public Outcome replace(@Nullable ScimUser expected, ScimUser next) {
    return untilCommitted(next, items -> tryReplace(items, expected, next));
  }

  @Override
  public boolean remove(ScimUser expected) {
    return untilCommitted(expected, items -> tryRemove(items, expected));
  }

  /** The account is read after each batch, so that a connection made meanwhile keeps its users. */
  @Override
  public void removeFormer(AccountId account) {
    String partition = Key.scimUsersOf(account);
    List<Item> batch = table.above(new Key(partition, ""), BATCH);
    while (!batch.isEmpty()) {
      Optional<String> kept =
          new DynamoSsoConnections(table).of(account).map(present -> prefixOf(present.id()));
      Predicate<String> isKept = sort -> kept.filter(sort::startsWith).isPresent();
      batch.stream().map(Item::key).filter(key -> !isKept.test(key.sort())).forEach(table::delete);
      String last = batch.get(batch.size() - 1).text(Key.SORT);
      batch =
          table.above(
              new Key(partition, isKept.test(last) ? kept.orElseThrow() + PAST_NAMES : last),
              BATCH);
    }
  }

  /** Empty for any other item of the partition. */
  public static Optional<ScimUser> read(Item item) {
    return item.text(Key.SORT).contains("#" + USER)
        ? Placed.in(new AccountId(Partition.SCIM.idIn(item)), LoggedItems.contentOf(item))
            .map(Placed::user)
        : Optional.empty();
  }

  /**
   * Repeats an attempt for as long as it is empty, which means that another writer got there first.
   */
  private <T> T untilCommitted(ScimUser user, Function<LoggedItems, Optional<T>> attempt) {
    LoggedItems items = itemsOf(user.account(), user.connection());
    return locks.withLock(
        user.connection(),
        () -> {
          Optional<T> result;
          do {
            result = attempt.apply(items);
          } while (result.isEmpty());
          return result.get();
        });
  }

  private static Optional<Outcome> tryReplace(
      LoggedItems items, @Nullable ScimUser expected, ScimUser next) {
    LoggedItems.Head head = items.settle();
    String item = itemOf(next.user());
    Optional<Placed> stored = Placed.in(next.account(), items.get(item));
    if (!stored.map(Placed::user).equals(Optional.ofNullable(expected))) {
      return Optional.of(Outcome.CONFLICT);
    }
    if (!items.get(nameOf(next.nameKey())).stream().allMatch(item::equals)) {
      return Optional.of(Outcome.NAME_TAKEN);
    }
    long size = head.size() + (expected == null ? 1 : 0);
    Map<String, List<String>> changes = new HashMap<>();
    changes.put(item, new Placed(next, stored.map(Placed::place).orElse(size)).content());
    if (expected == null) {
      changes.put(placeOf(size), List.of(item));
    } else {
      changes.put(nameOf(expected.nameKey()), List.of());
    }
    changes.put(nameOf(next.nameKey()), List.of(item));
    return Optional.of(Outcome.REPLACED).filter(any -> items.commit(head, size, changes));
  }

  private static Optional<Boolean> tryRemove(LoggedItems items, ScimUser expected) {
    LoggedItems.Head head = items.settle();
    Placed stored = Placed.in(expected.account(), items.get(itemOf(expected.user()))).orElse(null);
    if (stored == null || !stored.user().equals(expected)) {
      return Optional.of(false);
    }
    Map<String, List<String>> changes = new HashMap<>();
    for (String last : items.get(placeOf(head.size()))) {
      Placed.in(expected.account(), items.get(last))
          .ifPresent(
              moved -> changes.put(last, new Placed(moved.user(), stored.place()).content()));
      changes.put(placeOf(stored.place()), List.of(last));
    }
    // These come second, since the one who is removed may be the last.
    Stream.of(itemOf(expected.user()), nameOf(expected.nameKey()), placeOf(head.size()))
        .forEach(name -> changes.put(name, List.of()));
    return Optional.of(true).filter(any -> items.commit(head, head.size() - 1, changes));
  }

  private LoggedItems itemsOf(AccountId account, ConnectionId connection) {
    return new LoggedItems(table, Key.scimUsersOf(account), prefixOf(connection));
  }

  private static String prefixOf(ConnectionId connection) {
    return connection.value() + "#";
  }

  private static String itemOf(UserId user) {
    return USER + user.value();
  }

  private static String nameOf(String key) {
    return "name#" + key;
  }

  private static String placeOf(long place) {
    return String.format(Locale.ROOT, "place#%019d", place);
  }
}
