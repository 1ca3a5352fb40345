package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.Owner;
import dev.storekey.domain.account.Account;

/**
 * Tells which items go when an account is erased. A record's mapping says whose it is, and the keys
 * of the other items do.
 */
record ErasedItems(Table table, Account account) {
  boolean include(Item item) {
    return Partition.of(item).filter(kind -> include(kind, item)).isPresent();
  }

  private boolean include(Partition kind, Item item) {
    Mapping<?> mapping = ItemRecords.mappingOf(kind, item);
    if (mapping != null) {
      return mapping.isOwned(item, this::isOwn);
    }
    String id = account.id().value();
    String systemId = account.systemId().value();
    return switch (kind) {
      case NAME, MEMBERS, EXPIRIES, PENDING_EVENTS, OWNERS, ROLES, SCIM ->
          kind.idIn(item).equals(id);
      case SHOPS, HISTORIES -> kind.idIn(item).equals(systemId);
      case CONNECTIONS -> item.has(Key.SORT, id);
      case SIGN_ONS -> item.has("account_id", id);
      case EMAIL_DOMAIN -> item.has("claimed_by", id);
      case POINTERS -> item.has("account_id", id) || isOwnList(kind.idIn(item));
      // Only the claims that failed attempts to make the account left. Its real ones are settled
      // last.
      case SYSTEM_ID ->
          item.has("account_id", id)
              && !item.has(DynamoAccounts.DELETED)
              && !kind.idIn(item).equals(systemId);
      case SCHEMA ->
          item.has("account_id", id) && !item.key().equals(Key.claimOn(account.tenant().schema()));
      case DELETIONS, STATE -> false;
      default -> throw new IllegalStateException("Nothing says whose an item of " + kind + " is");
    };
  }

  private boolean isOwn(Owner.Id kind, String id) {
    return switch (kind) {
      case ACCOUNT -> id.equals(account.id().value());
      case SYSTEM_ACCOUNT -> id.equals(account.systemId().value());
      // No item leads from a shop's id to its account, so a profile is deleted along with its shop.
      case SHOP -> false;
      // The scan may have erased the invite before it reached the pass.
      case INVITE -> table.get(Key.ofInvite(id)).map(this::include).orElse(true);
    };
  }

  private boolean isOwnList(String list) {
    return list.startsWith(DynamoCliTokens.listOf(account.systemId()) + "\n")
        || list.equals(DynamoSessions.listOf(account.id()))
        || list.equals(Key.trustsOf(account.id()));
  }
}
