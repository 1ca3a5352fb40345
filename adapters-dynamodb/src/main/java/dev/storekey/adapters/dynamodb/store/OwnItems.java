package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.membership.DynamoInvites;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;
import java.util.List;

/** Tells which items go when an account is erased. A new kind of partition must be placed here. */
record OwnItems(Table table, Account account) {
  boolean include(Item item) {
    return Partition.of(item).filter(kind -> include(kind, item)).isPresent();
  }

  private boolean include(Partition kind, Item item) {
    String id = account.id().value();
    String systemId = account.systemId().value();
    return switch (kind) {
      case MEMBERS,
          PENDING_EVENTS,
          OWNERS,
          ROLES,
          SERVICE_ACCOUNTS,
          TRUSTS,
          SCIM,
          LOOKUPS,
          LEGACY_MODE,
          AUDIT ->
          kind.idIn(item).equals(id);
      case SHOPS, HISTORIES, LEGACY_USE -> kind.idIn(item).equals(systemId);
      case MEMBERSHIPS, CONNECTIONS -> item.has(Key.SORT, id);
      // A shop's profile has no such attribute, and goes with its shop.
      case INVITE, SESSION, TOKEN, STORE, SIGN_ONS -> item.has("account_id", id);
      case EMAIL_DOMAIN -> item.has("claimed_by", id);
      case DEVICE_LOGIN -> item.has("account_id", id) || item.has("asked_account", id);
      case SHOP, LEGACY_KEY ->
          item.has(item.has(Item.OWNER) ? Item.OWNER : Item.LAST_OWNER, systemId);
      case SETTINGS -> kind.idIn(item).split("#", 3)[2].equals(systemId);
      case POINTERS, POINTER_CHECKS -> item.has("account_id", id) || isOwnList(kind.idIn(item));
      case SIGN_UP_PASS -> item.has("invite_id") && isOwnOrGone(item.text("invite_id"));
      // Claims that were left by attempts to make it.
      case SYSTEM_ID ->
          item.has("account_id", id)
              && !item.has(DynamoAccounts.DELETED)
              && !kind.idIn(item).equals(systemId);
      case SCHEMA ->
          item.has("account_id", id) && !item.key().equals(Key.claimOn(account.tenant().schema()));
      // These go last, or outlive it.
      case ACCOUNT, DELETIONS, DELETED, WEBHOOKS, KEPT_EVENTS, SKIPPED_WEBHOOK -> false;
      // These are no one account's.
      case DIRECTORY, SIGN_UPS, SPENT_JOB, GLOBAL_LEGACY_MODE, EXPIRING, KEY_EPOCH, STATE -> false;
    };
  }

  private boolean isOwnList(String list) {
    AccountId id = account.id();
    return list.startsWith(DynamoCliTokens.listOf(account.systemId()) + "\n")
        || List.of(DynamoInvites.listOf(id), DynamoSessions.listOf(id), Key.trustsOf(id))
            .contains(list);
  }

  /** The scan may have erased the invite before it reached the pass. */
  private boolean isOwnOrGone(String invite) {
    return table.get(Key.ofInvite(invite)).map(this::include).orElse(true);
  }
}
