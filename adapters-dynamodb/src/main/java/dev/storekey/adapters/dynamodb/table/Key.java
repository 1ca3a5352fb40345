package dev.storekey.adapters.dynamodb.table;

import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.TokenId;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** An item's primary key. All of the table's key layouts are here. */
public record Key(String partition, String sort) {
  static final String PARTITION = "PK";
  public static final String SORT = "SK";
  public static final Key GLOBAL_LEGACY_MODE =
      new Key(Partition.GLOBAL_LEGACY_MODE.key(), "GLOBAL");

  public static final Key SIGN_UPS = new Key(Partition.SIGN_UPS.key(), "COUNT");

  public static final Key FORMAT = new Key(Partition.STATE.key(), "FORMAT");
  public static final Key HEARTBEAT = new Key(Partition.STATE.key(), "HEARTBEAT");
  public static final Key UNFINISHED_LOAD = new Key(Partition.STATE.key(), "LOAD");

  /** No item has this key. */
  public static final Key PING = new Key("PING", "PING");

  private static final String DETAILS = "DETAILS";

  public static Key of(AccountId account) {
    return new Key(Partition.ACCOUNT.key(account.value()), DETAILS);
  }

  /** The item that lists the account under one of the names that it has had. */
  public static Key nameOf(AccountId account, String nameKey) {
    return new Key(Partition.NAME.key(account.value()), nameKey);
  }

  public static Key ofCounter(AccountId account, String name) {
    return new Key(Partition.COUNTERS.key(account.value()), name);
  }

  public static Key claimOn(SystemAccountId id) {
    return new Key(Partition.SYSTEM_ID.key(id.value()), "CLAIM");
  }

  public static Key claimOn(TenantSchema schema) {
    return new Key(Partition.SCHEMA.key(schema.value()), "CLAIM");
  }

  public static Key of(ShopDomain shop) {
    return new Key(Partition.SHOP.key(shop.value()), DETAILS);
  }

  /** The partition with a pointer to each domain that the account has ever registered. */
  public static String shopsOf(SystemAccountId owner) {
    return Partition.SHOPS.key(owner.value());
  }

  public static Key of(AccountId account, UserId user) {
    return new Key(membershipsOf(user), account.value());
  }

  public static String membershipsOf(UserId user) {
    return Partition.MEMBERSHIPS.key(user.value());
  }

  /** The partition with a pointer to each of the account's members. */
  public static String membersOf(AccountId account) {
    return Partition.MEMBERS.key(account.value());
  }

  /** The pointer to a membership that ends at this time. */
  public static Key ofExpiry(AccountId account, UserId user, Instant at) {
    return new Key(Partition.EXPIRIES.key(account.value()), at.toEpochMilli() + "#" + user.value());
  }

  public static Key directoryAnswerOf(UserId user) {
    return new Key(Partition.DIRECTORY.key(user.value()), DETAILS);
  }

  public static Key of(SessionId session) {
    return new Key(Partition.SESSION.key(session.value()), DETAILS);
  }

  public static Key of(TokenId token) {
    return new Key(Partition.TOKEN.key(token.value()), DETAILS);
  }

  public static Key ofDeviceLogin(String id) {
    return new Key(Partition.DEVICE_LOGIN.key(id), DETAILS);
  }

  public static Key ofTrust(AccountId account, String id) {
    return new Key(trustsOf(account), id);
  }

  public static String trustsOf(AccountId account) {
    return Partition.TRUSTS.key(account.value());
  }

  public static Key rolesOf(AccountId account) {
    return new Key(Partition.ROLES.key(account.value()), DETAILS);
  }

  public static Key of(AccountId account, ServiceAccountId service) {
    return new Key(serviceAccountsOf(account), service.value());
  }

  public static String serviceAccountsOf(AccountId account) {
    return Partition.SERVICE_ACCOUNTS.key(account.value());
  }

  public static Key claimOn(EmailDomain domain) {
    return new Key(Partition.EMAIL_DOMAIN.key(domain.value()), "CLAIM");
  }

  /** The partition with a pointer to the account that has, or had, this connection. */
  public static String accountsWith(ConnectionId connection) {
    return Partition.CONNECTIONS.key(connection.value());
  }

  /**
   * The partition with a pointer to each account that has, or had, this client of this provider.
   */
  public static String accountsWith(String issuer, String clientId) {
    return Partition.CONNECTIONS.key(Sha256.hex(issuer + "\n" + clientId));
  }

  public static String scimUsersOf(AccountId account) {
    return Partition.SCIM.key(account.value());
  }

  public static Key of(Lookups.Entry entry) {
    return new Key(Partition.LOOKUPS.key(entry.account().value()), entry.key() + "#" + entry.id());
  }

  /**
   * The partition with a pointer to each session whose origin has this {@code sub} or {@code sid}.
   */
  public static String sessionsWith(String issuer, String claim, String value) {
    return Partition.SIGN_ONS.key(Sha256.hex(issuer + "\n" + claim + "\n" + value));
  }

  public static Key of(Job spent) {
    return new Key(Partition.SPENT_JOB.key(spent.fingerprint()), DETAILS);
  }

  public static Key of(LegacyKeyId key) {
    return new Key(Partition.LEGACY_KEY.key(key.value()), DETAILS);
  }

  public static Key legacyModesOf(AccountId account) {
    return new Key(Partition.LEGACY_MODE.key(account.value()), DETAILS);
  }

  public static Key of(LegacyUse use) {
    return new Key(legacyUsesOf(use.key().owner()), use.day() + "#" + use.key().id().value());
  }

  public static String legacyUsesOf(SystemAccountId owner) {
    return Partition.LEGACY_USE.key(owner.value());
  }

  public static Key profileOf(ShopId shop) {
    return new Key(Partition.STORE.key(shop.value()), "PROFILE");
  }

  public static Key shopifyLinkOf(ShopId shop) {
    return new Key(Partition.STORE.key(shop.value()), "SHOPIFY");
  }

  public static String historyOf(Tenant tenant, ShopId shop, Target target) {
    return startOfHistoriesOf(shop) + target.key() + "#" + tenant.systemAccountId().value();
  }

  public static String startOfHistoriesOf(ShopId shop) {
    return Partition.SETTINGS.key(shop.value() + "#");
  }

  /** The partition with a pointer to each of the account's histories. */
  public static String historiesOf(SystemAccountId owner) {
    return Partition.HISTORIES.key(owner.value());
  }

  public static Key ofDeployRequest(ShopId shop, String id) {
    return new Key(Partition.DEPLOY_REQUESTS.key(shop.value()), id);
  }

  public static Key ofNotice(String id) {
    return new Key(Partition.NOTICE.key(id), DETAILS);
  }

  public static Key ofInvite(String id) {
    return new Key(Partition.INVITE.key(id), DETAILS);
  }

  public static Key signUpPassOf(String fingerprint) {
    return new Key(Partition.SIGN_UP_PASS.key(fingerprint), DETAILS);
  }

  public static Key ofExpiringValue(String key) {
    return new Key(Partition.EXPIRING.key(key), DETAILS);
  }

  public static Key ofKeyEpoch(int copy) {
    return new Key(Partition.KEY_EPOCH.key(String.valueOf(copy)), DETAILS);
  }

  public static Key departingOwnersOf(AccountId account) {
    return new Key(Partition.OWNERS.key(account.value()), "DEPARTING");
  }

  public static String auditTrailOf(AccountId account) {
    return Partition.AUDIT.key(account.value());
  }

  public static Key ofPendingEvent(AccountId account, String id) {
    return new Key(Partition.PENDING_EVENTS.key(account.value()), id);
  }

  public static Key backlogOf(AccountId account) {
    return new Key(Partition.WEBHOOKS.key(account.value()), DETAILS);
  }

  public static Key of(WebhookQueue.KeptEvent event) {
    return new Key(Partition.KEPT_EVENTS.key(event.account().value()), event.place());
  }

  public static Key ofSkippedWebhook(String id) {
    return new Key(Partition.SKIPPED_WEBHOOK.key(id), DETAILS);
  }

  public static Key of(DeletedAccount marker) {
    return new Key(Partition.DELETED.key(marker.id().value()), marker.systemId().value());
  }

  public static Key deletionOf(SystemAccountId account) {
    return new Key(Partition.DELETIONS.key(), account.value());
  }

  /** The partition with the pointers of a {@link PointerList}. */
  public static String pointersOf(String list) {
    return Partition.POINTERS.key(list);
  }

  /**
   * The key of a numbered item. The number is zero-padded, so that keys sort in numerical order.
   */
  public static Key numbered(String partition, long number) {
    return new Key(partition, String.format(Locale.ROOT, "%019d", Math.max(number, 0)));
  }

  public Map<String, AttributeValue> attributes() {
    return Map.of(PARTITION, AttributeValue.fromS(partition), SORT, AttributeValue.fromS(sort));
  }
}
