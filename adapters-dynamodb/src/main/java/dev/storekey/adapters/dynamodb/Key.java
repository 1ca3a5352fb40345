package dev.storekey.adapters.dynamodb;

import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.TokenId;
import java.util.Locale;
import java.util.Map;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** An item's primary key. All of the table's key layouts are here. */
record Key(String partition, String sort) {
  static final String PARTITION = "PK";
  static final String SORT = "SK";
  static final String ACCOUNTS = "ACCOUNT#";
  static final Key GLOBAL_LEGACY_MODE = new Key("LEGACYMODE", "GLOBAL");

  static final Key SIGN_UPS = new Key("SIGNUPS", "COUNT");

  /** No item has this key. */
  static final Key PING = new Key("PING", "PING");

  private static final String DETAILS = "DETAILS";

  static Key of(AccountId account) {
    return new Key(ACCOUNTS + account.value(), DETAILS);
  }

  static Key claimOn(SystemAccountId id) {
    return new Key("SYSTEMID#" + id.value(), "CLAIM");
  }

  static Key claimOn(TenantSchema schema) {
    return new Key("SCHEMA#" + schema.value(), "CLAIM");
  }

  static Key of(ShopDomain shop) {
    return new Key("SHOP#" + shop.value(), DETAILS);
  }

  /** The partition with a pointer to each domain that the account has ever registered. */
  static String shopsOf(SystemAccountId owner) {
    return "SHOPS#" + owner.value();
  }

  static Key of(AccountId account, UserId user) {
    return new Key(membershipsOf(user), account.value());
  }

  static String membershipsOf(UserId user) {
    return "MEMBERSHIPS#" + user.value();
  }

  static Key directoryAnswerOf(UserId user) {
    return new Key("DIRECTORY#" + user.value(), DETAILS);
  }

  static Key of(SessionId session) {
    return new Key("SESSION#" + session.value(), DETAILS);
  }

  static Key of(TokenId token) {
    return new Key("AUTHTOKEN#" + token.value(), DETAILS);
  }

  static Key ofDeviceLogin(String id) {
    return new Key("DEVICELOGIN#" + id, DETAILS);
  }

  static Key ofTrust(AccountId account, String id) {
    return new Key(trustsOf(account), id);
  }

  static String trustsOf(AccountId account) {
    return "TRUSTS#" + account.value();
  }

  static Key rolesOf(AccountId account) {
    return new Key("ROLES#" + account.value(), DETAILS);
  }

  static Key of(AccountId account, ServiceAccountId service) {
    return new Key(serviceAccountsOf(account), service.value());
  }

  static String serviceAccountsOf(AccountId account) {
    return "SERVICEACCOUNTS#" + account.value();
  }

  static Key of(Job spent) {
    return new Key("SPENTJOB#" + spent.fingerprint(), DETAILS);
  }

  static Key of(LegacyKeyId key) {
    return new Key("LEGACYKEY#" + key.value(), DETAILS);
  }

  static Key legacyModesOf(AccountId account) {
    return new Key("LEGACYMODE#" + account.value(), DETAILS);
  }

  static Key of(LegacyUse use) {
    return new Key(legacyUsesOf(use.key().owner()), use.day() + "#" + use.key().id().value());
  }

  static String legacyUsesOf(SystemAccountId owner) {
    return "LEGACYUSE#" + owner.value();
  }

  static Key profileOf(ShopId shop) {
    return new Key("STORE#" + shop.value(), "PROFILE");
  }

  static Key shopifyLinkOf(ShopId shop) {
    return new Key("STORE#" + shop.value(), "SHOPIFY");
  }

  static String historyOf(Tenant tenant, ShopId shop, Target target) {
    return "SETTINGS#" + shop.value() + "#" + target.key() + "#" + tenant.systemAccountId().value();
  }

  /** The partition with a pointer to each of the account's histories. */
  static String historiesOf(SystemAccountId owner) {
    return "HISTORIES#" + owner.value();
  }

  static Key ofInvite(String id) {
    return new Key("INVITE#" + id, DETAILS);
  }

  static Key signUpPassOf(Email email) {
    return new Key("SIGNUPPASS#" + email.fingerprint(), DETAILS);
  }

  static Key ofExpiringValue(String key) {
    return new Key("EXPIRING#" + key, DETAILS);
  }

  static Key departingOwnersOf(AccountId account) {
    return new Key("OWNERS#" + account.value(), "DEPARTING");
  }

  static String auditTrailOf(AccountId account) {
    return "AUDIT#" + account.value();
  }

  /** The partition with the pointers of a {@link PointerList}. */
  static String pointersOf(String list) {
    return "ORDER#" + list;
  }

  /** The item that records whether a {@link PointerList}'s pointers are complete. */
  static Key pointerChecksOf(String list) {
    return new Key("ORDERCHECK#" + list, DETAILS);
  }

  /**
   * The key of a numbered item. The number is zero-padded, so that keys sort in numerical order.
   */
  static Key numbered(String partition, long number) {
    return new Key(partition, String.format(Locale.ROOT, "%019d", Math.max(number, 0)));
  }

  Map<String, AttributeValue> attributes() {
    return Map.of(PARTITION, AttributeValue.fromS(partition), SORT, AttributeValue.fromS(sort));
  }
}
