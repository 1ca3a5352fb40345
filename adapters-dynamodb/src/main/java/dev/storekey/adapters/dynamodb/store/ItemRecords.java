package dev.storekey.adapters.dynamodb.store;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.common.DynamoLookups;
import dev.storekey.adapters.dynamodb.federation.ConnectionItems;
import dev.storekey.adapters.dynamodb.federation.DynamoScimUsers;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.membership.DynamoCustomRoles;
import dev.storekey.adapters.dynamodb.membership.DynamoInvites;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.membership.DynamoServiceAccounts;
import dev.storekey.adapters.dynamodb.membership.MembershipItems;
import dev.storekey.adapters.dynamodb.publishing.DynamoShopifyLinks;
import dev.storekey.adapters.dynamodb.session.DynamoKeyEpochs;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.settings.DynamoHistories;
import dev.storekey.adapters.dynamodb.settings.DynamoShopProfiles;
import dev.storekey.adapters.dynamodb.signup.DynamoSignUps;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.adapters.dynamodb.token.DynamoDeviceLogins;
import dev.storekey.adapters.dynamodb.token.DynamoTrusts;
import dev.storekey.adapters.dynamodb.webhook.DynamoSkippedWebhooks;
import dev.storekey.adapters.dynamodb.webhook.DynamoWebhookQueue;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records that a dump makes of an item. A new kind of partition must be placed here. */
final class ItemRecords {
  private ItemRecords() {}

  static Stream<? extends Record> in(Item item) {
    Partition kind =
        Partition.of(item)
            .orElseThrow(
                () ->
                    Reason.INTERNAL_ERROR.because(
                        "The table has an item that this release does not know, so a dump would not be whole."));
    String id = kind.idIn(item);
    return switch (kind) {
      case ACCOUNT ->
          Stream.concat(
              Stream.of(
                  new Stored.AccountState(
                      DynamoAccounts.read(item),
                      Instant.ofEpochMilli(item.numberOrZero("moved_at")))),
              ConnectionItems.read(item).stream());
      case SCIM -> DynamoScimUsers.read(item).stream();
      case LOOKUPS -> Stream.of(DynamoLookups.read(item));
      case DELETED ->
          Stream.of(
              new DeletedAccount(new AccountId(id), new SystemAccountId(item.text(Key.SORT))));
      case SHOP ->
          Stream.of(
              DynamoShops.read(item)
                  .map(Record.class::cast)
                  .orElseGet(() -> new Stored.KnownDomain(new ShopDomain(id), lastOwnerOf(item))));
      case STORE -> ofShop(new ShopId(id), item);
      case SETTINGS -> Stream.of(DynamoHistories.read(item));
      case MEMBERSHIPS ->
          Stream.of(
              new Stored.Member(
                  new AccountId(item.text(Key.SORT)), new UserId(id), MembershipItems.read(item)));
      case DIRECTORY -> Stream.of(DynamoMembershipStates.answerIn(item));
      case ROLES ->
          DynamoCustomRoles.rolesIn(item).map(role -> new Stored.RoleOf(new AccountId(id), role));
      case SERVICE_ACCOUNTS -> DynamoServiceAccounts.read(item).stream();
      case INVITE -> Stream.of(DynamoInvites.read(item));
      case SIGN_UPS -> Stream.of(new Stored.SignUpTotal(DynamoSignUps.countIn(item)));
      case SIGN_UP_PASS ->
          Stream.of(
              new Stored.SignUpPass(id, item.optionalText("invite_id"), item.time("expires_at")));
      case SESSION -> Stream.of(DynamoSessions.read(item));
      case TOKEN -> Stream.of(DynamoCliTokens.read(item));
      case DEVICE_LOGIN -> Stream.of(DynamoDeviceLogins.read(id, item));
      case TRUSTS -> DynamoTrusts.read(item).stream();
      case SPENT_JOB -> Stream.of(new Stored.SpentJob(id, expiryOfJob(item)));
      case LEGACY_KEY ->
          item.has(Item.OWNER)
              ? DynamoImportedKeys.read(item).stream()
              : Stream.ofNullable(lastOwnerOf(item))
                  .map(owner -> new Stored.RemovedKey(new LegacyKeyId(id), owner));
      case LEGACY_MODE ->
          Stream.of(new Stored.Modes(new AccountId(id), DynamoLegacyModes.read(item)));
      case GLOBAL_LEGACY_MODE ->
          Stream.of(new Stored.GlobalMode(DynamoLegacyModes.read(item).byService()));
      case LEGACY_USE -> Stream.of(new Stored.KeyUse(DynamoLegacyUsage.read(item)));
      case EXPIRING ->
          Stream.ofNullable(item.optionalText("content"))
              .map(value -> new Stored.ExpiringValue(id, value, item.time("expires_at")));
      case KEY_EPOCH -> DynamoKeyEpochs.recordIn(item);
      case AUDIT ->
          Stream.of(new Stored.TrailEntry(new AccountId(id), DynamoAuditTrail.read(item)));
      case WEBHOOKS -> Stream.of(new Stored.Backlog(DynamoWebhookQueue.read(item)));
      case KEPT_EVENTS -> Stream.of(DynamoWebhookQueue.keptIn(item));
      case SKIPPED_WEBHOOK -> Stream.of(DynamoSkippedWebhooks.read(item));
      // Claims, pointers and notes, which a load makes again from the rest.
      case SYSTEM_ID,
          SCHEMA,
          DELETIONS,
          SHOPS,
          MEMBERS,
          HISTORIES,
          OWNERS,
          POINTERS,
          POINTER_CHECKS,
          EMAIL_DOMAIN,
          CONNECTIONS,
          SIGN_ONS,
          PENDING_EVENTS,
          STATE ->
          Stream.empty();
    };
  }

  private static Stream<Record> ofShop(ShopId shop, Item item) {
    if (item.key().equals(Key.profileOf(shop))) {
      return Stream.of(new Stored.Profile(shop, DynamoShopProfiles.read(item)));
    }
    return item.has("link_id") ? Stream.of(DynamoShopifyLinks.read(shop, item)) : Stream.empty();
  }

  private static @Nullable SystemAccountId lastOwnerOf(Item item) {
    return item.has(Item.LAST_OWNER) ? new SystemAccountId(item.text(Item.LAST_OWNER)) : null;
  }

  /** 0.1.0 kept only the {@code ttl}. */
  private static Instant expiryOfJob(Item item) {
    return item.has("expires_at")
        ? item.time("expires_at")
        : requireNonNull(item.keptUntil()).minus(KeepFor.SPENT_JOBS);
  }
}
