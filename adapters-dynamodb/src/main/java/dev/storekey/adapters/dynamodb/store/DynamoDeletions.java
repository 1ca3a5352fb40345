package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One partition has a pointer to each account that is being deleted. It is written before the
 * status and removed after the account, so no deletion is ever without one. Erasing scans the
 * table, since no index lists all of an account's items.
 */
public record DynamoDeletions(Table table) implements Deletions {
  static final Mapping<DeletedAccount> MARKER =
      AccountMappings.DELETED_ACCOUNT.storedAs(
          Layout.SAME
              .deriving("account_id", Partition.DELETED::idIn)
              .deriving("system_account_id", item -> item.text(Key.SORT)));

  private static final String ERASE_AFTER = "erase_after";

  /** A pointer whose account was resumed instead is of no use after this. */
  private static final Duration KEEP_UNUSED_POINTER = Duration.ofDays(1);

  @Override
  public boolean begin(Account suspended, Instant dueAt) {

    table.write(
        new Write("put", Key.deletionOf(suspended.systemId()))
            .set("account_id", suspended.id().value())
            .set("begun_at", Instant.now()));
    return table.write(
        DynamoAccounts.statusChange(
                suspended.withStatus(AccountStatus.SUSPENDED), AccountStatus.DELETING)
            .set(ERASE_AFTER, dueAt));
  }

  @Override
  public List<Pending> pending() {
    return table.partition(Partition.DELETIONS.key()).stream()
        .flatMap(pointer -> follow(pointer).stream())
        .toList();
  }

  @Override
  public boolean postpone(Pending seen, Instant dueAt) {
    return table.write(
        new Write("postpone", Key.of(seen.account().id()))
            .when(
                "#system_account_id = ? AND #erase_after = ?",
                seen.account().systemId().value(),
                seen.dueAt())
            .set(ERASE_AFTER, dueAt));
  }

  @Override
  public void mark(DeletedAccount marker) {
    table.write(new Write("put", Key.of(marker)));
    table.write(
        new Write("delete", Key.claimOn(marker.systemId()))
            .set("account_id", marker.id().value())
            .set(DynamoAccounts.DELETED, "true"));
  }

  @Override
  public void erase(Account account, Runnable beforeEachBatch) {
    ErasedItems own = new ErasedItems(table, account);
    table
        .scan()
        .forEach(
            item -> {
              beforeEachBatch.run();
              if (Partition.DIRECTORY.has(item)) {
                new DirectoryAnswers(new DynamoMembershipStates(table))
                    .dropFromAnswer(DynamoMembershipStates.ANSWER.read(item), account.id());
              } else if (own.include(item)) {
                delete(item, account);
              }
            });
  }

  @Override
  public void finish(Account account) {
    table.deleteIf(
        new Write("erase", Key.claimOn(account.tenant().schema()))
            .when("#account_id = ?", account.id().value()));
    table.deleteIf(
        new Write("erase", Key.of(account.id()))
            .when("#system_account_id = ?", account.systemId().value()));
    table.delete(Key.deletionOf(account.systemId()));
  }

  /**
   * Another account may have taken a removed shop or key, or an email domain, since the scan read
   * it.
   */
  private void delete(Item item, Account account) {
    if (Partition.SHOP.has(item) && item.has("shop_id")) {
      table.delete(Key.profileOf(new ShopId(item.text("shop_id"))));
    }
    table.deleteIf(
        new Write("erase", item.key())
            .when(
                "attribute_not_exists(#system_account_id) OR #system_account_id = ?",
                account.systemId().value())
            .when("attribute_not_exists(#claimed_by) OR #claimed_by = ?", account.id().value()));
  }

  private Optional<Pending> follow(Item pointer) {
    Optional<Item> account =
        table
            .get(Key.of(new AccountId(pointer.text("account_id"))))
            .filter(item -> item.has(Item.OWNER, pointer.text(Key.SORT)));
    Optional<Pending> pending =
        account
            .filter(item -> item.has(ERASE_AFTER))
            .map(item -> new Pending(DynamoAccounts.MAPPING.read(item), item.time(ERASE_AFTER)));
    if (account.isEmpty()
        || (pending.isEmpty()
            && pointer.time("begun_at").plus(KEEP_UNUSED_POINTER).isBefore(Instant.now()))) {
      table.deleteIf(
          new Write("erase", pointer.key()).when("#begun_at = ?", pointer.time("begun_at")));
    }
    return pending;
  }
}
