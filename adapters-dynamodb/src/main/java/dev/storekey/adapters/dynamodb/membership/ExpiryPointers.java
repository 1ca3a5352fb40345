package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.IndexKeys;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lists memberships by when they end. Each has a pointer in the index, since its own item is listed
 * by its address.
 */
record ExpiryPointers(Table table) {
  private static final String BY_TIME = "EXPIRIES";
  private static final String WRITTEN_AT = "written_at";
  private static final int BATCH = 100;

  /** The state that a pointer is for is written well within this time, or never. */
  private static final Duration WRITERS_TIME = Duration.ofMinutes(1);

  /** Call this before writing the state that ends then. */
  void add(AccountId account, UserId user, Instant at) {
    table.write(
        new Write("put", Key.ofExpiry(account, user, at))
            .listedIn(BY_TIME, IndexKeys.of(at))
            .set("user_id", user.value())
            .set("expires_at", at)
            .set(WRITTEN_AT, Instant.now()));
  }

  /** It deletes the pointers that it finds to be out of date. */
  Stream<Stored.Member> dueBy(Instant time) {
    return Lazily.flatten(
        table.index().before(BY_TIME, IndexKeys.of(time.plusMillis(1)), BATCH).iterator(),
        pointer -> follow(pointer).stream());
  }

  private Optional<Stored.Member> follow(Item pointer) {
    Optional<Stored.Member> due =
        table
            .get(
                Key.of(
                    new AccountId(Partition.EXPIRIES.idIn(pointer)),
                    new UserId(pointer.text("user_id"))))
            .map(item -> MembershipItems.mappingOf(item).read(item))
            .filter(
                stored ->
                    stored.state().nextExpiry().equals(Optional.of(pointer.time("expires_at"))));
    if (due.isEmpty() && pointer.time(WRITTEN_AT).plus(WRITERS_TIME).isBefore(Instant.now())) {
      table.deleteIf(
          new Write("erase", pointer.key()).when("#written_at = ?", pointer.time(WRITTEN_AT)));
    }
    return due;
  }
}
