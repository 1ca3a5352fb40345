package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.account.DynamoShops;
import dev.storekey.adapters.dynamodb.audit.DynamoAuditTrail;
import dev.storekey.adapters.dynamodb.common.DynamoCounters;
import dev.storekey.adapters.dynamodb.common.DynamoExpiringValues;
import dev.storekey.adapters.dynamodb.common.DynamoLookups;
import dev.storekey.adapters.dynamodb.federation.ConnectionItems;
import dev.storekey.adapters.dynamodb.federation.DynamoScimUsers;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyModes;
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
import dev.storekey.application.mapping.DeployRequestMappings;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.MailMappings;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.mapping.SignUpMappings;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records that an item holds. A new kind of partition must be placed here. */
final class ItemRecords {
  private ItemRecords() {}

  /** What a dump makes of the item. */
  static Stream<Record> in(Item item) {
    Partition kind =
        Partition.of(item)
            .orElseThrow(
                () ->
                    Reason.INTERNAL_ERROR.because(
                        "The table has an item that this release does not know, so a dump would not be whole."));
    Stream<? extends Record> records =
        switch (kind) {
          case ACCOUNT ->
              Stream.concat(
                  Stream.of(DynamoAccounts.STATE.read(item)), ConnectionItems.read(item).stream());
          case ROLES -> DynamoCustomRoles.rolesIn(item);
          case SCIM -> DynamoScimUsers.read(item).stream();
          case KEY_EPOCH -> DynamoKeyEpochs.recordIn(item);
          case AUDIT -> Stream.of(DynamoAuditTrail.read(item));
          default ->
              Stream.ofNullable(mappingOf(kind, item))
                  .filter(any -> !isEmptied(kind, item))
                  .map(mapping -> mapping.read(item));
        };
    return records.map(Record.class::cast);
  }

  /** Null unless the item's attributes are the fields of one record. */
  static @Nullable Mapping<?> mappingOf(Partition kind, Item item) {
    return switch (kind) {
      case ACCOUNT -> DynamoAccounts.STATE;
      case DELETED -> DynamoDeletions.MARKER;
      case SHOP -> item.has(Item.OWNER) ? DynamoShops.MAPPING : DynamoShops.REMOVED;
      case STORE -> isProfile(item) ? DynamoShopProfiles.MAPPING : DynamoShopifyLinks.MAPPING;
      case SETTINGS -> DynamoHistories.MAPPING;
      case DEPLOY_REQUESTS -> DeployRequestMappings.REQUEST;
      case NOTICE -> MailMappings.NOTICE;
      case MEMBERSHIPS -> MembershipItems.mappingOf(item);
      case DIRECTORY -> DynamoMembershipStates.ANSWER;
      case SERVICE_ACCOUNTS -> DynamoServiceAccounts.MAPPING;
      case LOOKUPS -> DynamoLookups.MAPPING;
      case COUNTERS -> DynamoCounters.MAPPING;
      case INVITE -> DynamoInvites.MAPPING;
      case SIGN_UPS -> SignUpMappings.COUNT;
      case SIGN_UP_PASS -> DynamoSignUps.PASS;
      case SESSION -> DynamoSessions.MAPPING;
      case TOKEN -> DynamoCliTokens.MAPPING;
      case DEVICE_LOGIN -> DynamoDeviceLogins.MAPPING;
      case TRUSTS -> DynamoTrusts.MAPPING;
      case SPENT_JOB -> DynamoTrusts.SPENT_JOB;
      case LEGACY_KEY -> item.has(Item.OWNER) ? LegacyMappings.KEY : DynamoImportedKeys.REMOVED;
      case LEGACY_MODE -> DynamoLegacyModes.MAPPING;
      case GLOBAL_LEGACY_MODE -> DynamoLegacyModes.GLOBAL;
      case LEGACY_USE -> LegacyMappings.USE;
      case EXPIRING -> DynamoExpiringValues.MAPPING;
      case KEY_EPOCH -> SessionMappings.KEY_EPOCH;
      case AUDIT -> DynamoAuditTrail.MAPPING;
      case WEBHOOKS -> DynamoWebhookQueue.BACKLOG;
      case KEPT_EVENTS -> DynamoWebhookQueue.KEPT;
      case SKIPPED_WEBHOOK -> DynamoSkippedWebhooks.MAPPING;
      // These keep their records as lists of text.
      case ROLES, SCIM -> null;
      // Claims, pointers and notes, which a load makes again from the rest.
      case SYSTEM_ID,
          NAME,
          SCHEMA,
          DELETIONS,
          SHOPS,
          MEMBERS,
          EXPIRIES,
          HISTORIES,
          OWNERS,
          POINTERS,
          EMAIL_DOMAIN,
          CONNECTIONS,
          SIGN_ONS,
          PENDING_EVENTS,
          STATE ->
          null;
    };
  }

  /** Some removals take the record out of its item, and leave the item. */
  private static boolean isEmptied(Partition kind, Item item) {
    return switch (kind) {
      case STORE -> !isProfile(item) && !item.has("link_id");
      case SERVICE_ACCOUNTS -> !item.has("revision");
      case TRUSTS -> !item.has("membership_id");
      case LEGACY_KEY -> !item.has(Item.OWNER) && !item.has(Item.LAST_OWNER);
      case EXPIRING -> !item.has("content");
      default -> false;
    };
  }

  private static boolean isProfile(Item item) {
    return item.key().equals(Key.profileOf(new ShopId(Partition.STORE.idIn(item))));
  }
}
