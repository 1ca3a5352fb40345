package dev.storekey.adapters.dynamodb.account;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;

/**
 * Lists accounts by name. An item can be in one list of the index only, so each name has a pointer.
 * It is written before the name and removed after it, and a reader checks it against the account.
 */
public record AccountNames(Table table) {
  private static final String LIST = "NAMES";

  public void add(Account account) {
    String key = Accounts.nameKeyOf(account);
    table.write(new Write("put", Key.nameOf(account.id(), key)).listedIn(LIST, key));
  }

  void remove(Account account) {
    table.delete(Key.nameOf(account.id(), Accounts.nameKeyOf(account)));
  }

  List<Account> from(String nameKey, int count) {
    return table
        .index()
        .from(LIST, nameKey, count)
        .flatMap(pointer -> follow(pointer).stream())
        .limit(count)
        .toList();
  }

  private Optional<Account> follow(Item pointer) {
    return table
        .get(Key.of(new AccountId(Partition.NAME.idIn(pointer))))
        .map(DynamoAccounts.MAPPING::read)
        .filter(account -> pointer.has(Key.SORT, Accounts.nameKeyOf(account)));
  }
}
