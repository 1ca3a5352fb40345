package dev.storekey.adapters.dynamodb.table;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.mapping.FieldReader;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Each kind of partition in the table. Its key is the prefix, and then whatever identifies it. */
public enum Partition {
  ACCOUNT("ACCOUNT#"),
  NAME("NAME#"),
  SYSTEM_ID("SYSTEMID#"),
  SCHEMA("SCHEMA#"),
  DELETED("DELETED#"),
  DELETIONS("DELETIONS"),
  SHOP("SHOP#"),
  SHOPS("SHOPS#"),
  STORE("STORE#"),
  SETTINGS("SETTINGS#"),
  HISTORIES("HISTORIES#"),
  DEPLOY_REQUESTS("DEPLOYREQUESTS#"),
  MEMBERSHIPS("MEMBERSHIPS#"),
  MEMBERS("MEMBERS#"),
  EXPIRIES("EXPIRIES#"),
  DIRECTORY("DIRECTORY#"),
  OWNERS("OWNERS#"),
  ROLES("ROLES#"),
  SERVICE_ACCOUNTS("SERVICEACCOUNTS#"),
  EMAIL_DOMAIN("EMAILDOMAIN#"),
  CONNECTIONS("CONNECTIONS#"),
  SCIM("SCIM#"),
  LOOKUPS("LOOKUPS#"),
  COUNTERS("COUNTERS#"),
  SIGN_ONS("SIGNONS#"),
  INVITE("INVITE#"),
  SIGN_UPS("SIGNUPS"),
  SIGN_UP_PASS("SIGNUPPASS#"),
  SESSION("SESSION#"),
  TOKEN("AUTHTOKEN#"),
  DEVICE_LOGIN("DEVICELOGIN#"),
  TRUSTS("TRUSTS#"),
  SPENT_JOB("SPENTJOB#"),
  LEGACY_KEY("LEGACYKEY#"),
  LEGACY_MODE("LEGACYMODE#"),
  GLOBAL_LEGACY_MODE("LEGACYMODE"),
  LEGACY_USE("LEGACYUSE#"),
  EXPIRING("EXPIRING#"),
  KEY_EPOCH("KEYEPOCH#"),
  AUDIT("AUDIT#"),
  PENDING_EVENTS("PENDING#"),
  WEBHOOKS("WEBHOOKS#"),
  KEPT_EVENTS("KEPTEVENTS#"),
  SKIPPED_WEBHOOK("SKIPPEDWEBHOOK#"),
  NOTICE("NOTICE#"),
  POINTERS("ORDER#"),

  /** What has been done to the table as a whole. */
  STATE("STATE");

  private static final Map<String, Partition> BY_PREFIX =
      Stream.of(values()).collect(toMap(kind -> kind.prefix, kind -> kind));

  private final String prefix;

  Partition(String prefix) {
    this.prefix = prefix;
  }

  /** Empty for an item that this release did not write, and would not. */
  public static Optional<Partition> of(Item item) {
    return of(item.key());
  }

  public static Optional<Partition> of(Key item) {
    String key = item.partition();
    return Optional.ofNullable(
        BY_PREFIX.get(key.contains("#") ? key.substring(0, key.indexOf('#') + 1) : key));
  }

  public String key(String id) {
    return prefix + id;
  }

  /** The key of a kind that has one partition. */
  public String key() {
    return prefix;
  }

  public boolean has(Item item) {
    return of(item).equals(Optional.of(this));
  }

  public String idIn(FieldReader item) {
    return item.text(Key.PARTITION).substring(prefix.length());
  }

  /**
   * Whether writing one of its items is a change that the audit trail tells of, rather than a step
   * towards one.
   */
  public boolean holdsChanges() {
    return switch (this) {
      case ACCOUNT,
          SHOP,
          STORE,
          SETTINGS,
          DEPLOY_REQUESTS,
          MEMBERSHIPS,
          ROLES,
          SERVICE_ACCOUNTS,
          SCIM,
          INVITE,
          SESSION,
          TOKEN,
          DEVICE_LOGIN,
          TRUSTS,
          LEGACY_KEY,
          LEGACY_MODE ->
          true;
      default -> false;
    };
  }
}
