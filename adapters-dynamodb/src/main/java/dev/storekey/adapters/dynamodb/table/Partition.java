package dev.storekey.adapters.dynamodb.table;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.mapping.FieldReader;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Each kind of partition in the table. Its key is the prefix, and then whatever identifies it.
 * Times in items are epoch milliseconds, but {@code ttl} is in seconds.
 */
public enum Partition {
  /** By account id: the account, with its connection. */
  ACCOUNT("ACCOUNT#"),
  /** By account id: a pointer that lists the account by its name. */
  NAME("NAME#"),
  /** An account's claim on its system id. */
  SYSTEM_ID("SYSTEMID#"),
  /** An account's claim on its schema's name. */
  SCHEMA("SCHEMA#"),
  /** By account id: a deleted account's marker, under its system id. */
  DELETED("DELETED#"),
  /** Pointers to the accounts that are being deleted. */
  DELETIONS("DELETIONS"),
  /** By domain: a shop. */
  SHOP("SHOP#"),
  /** By system id: an account's pointers to its shops. */
  SHOPS("SHOPS#"),
  /** By store id: a shop's profile, and its link to Shopify. */
  STORE("STORE#"),
  /** By store id, target and system id: the versions of settings, under their numbers. */
  SETTINGS("SETTINGS#"),
  /** By system id: an account's pointers to its histories. */
  HISTORIES("HISTORIES#"),
  /** By store id: a shop's requests. */
  DEPLOY_REQUESTS("DEPLOYREQUESTS#"),
  /** By person: their memberships, under the accounts' ids. */
  MEMBERSHIPS("MEMBERSHIPS#"),
  /** By account id: pointers to its memberships. */
  MEMBERS("MEMBERS#"),
  /** By account id: pointers that list its memberships by their ends. */
  EXPIRIES("EXPIRIES#"),
  /** By person: a directory's last answer. */
  DIRECTORY("DIRECTORY#"),
  /** By account id: the owners who are stepping down. */
  OWNERS("OWNERS#"),
  /** By account id: its custom roles, in one item. */
  ROLES("ROLES#"),
  /** By account id: its service accounts. */
  SERVICE_ACCOUNTS("SERVICEACCOUNTS#"),
  /** A connection's claim on an email domain. */
  EMAIL_DOMAIN("EMAILDOMAIN#"),
  /** By a connection's id, or the hash of its client: a pointer to its account. */
  CONNECTIONS("CONNECTIONS#"),
  /** By account id: its SCIM users, pointers by name and number, and a head that orders writes. */
  SCIM("SCIM#"),
  /** By account id: its earlier connections by issuer, and its provider's people by address. */
  LOOKUPS("LOOKUPS#"),
  /** By account id: its use of each quota, and its limits. */
  COUNTERS("COUNTERS#"),
  /** By the hash of a provider's subject or session: pointers to sessions. */
  SIGN_ONS("SIGNONS#"),
  /** By its id: an invite. */
  INVITE("INVITE#"),
  /** The count of sign-ups. */
  SIGN_UPS("SIGNUPS"),
  /** By its hash: an address that may pass the sign-up caps. */
  SIGN_UP_PASS("SIGNUPPASS#"),
  /** By its id: a session. */
  SESSION("SESSION#"),
  /** By its id: a CLI token or an app's grant. */
  TOKEN("AUTHTOKEN#"),
  /** By the hash of its user code: a run of {@code storekey login}. */
  DEVICE_LOGIN("DEVICELOGIN#"),
  /** By account id: its CI trusts. */
  TRUSTS("TRUSTS#"),
  /** By its hash: a CI job's token that has been exchanged. */
  SPENT_JOB("SPENTJOB#"),
  /** By its id: an imported key. */
  LEGACY_KEY("LEGACYKEY#"),
  /** By account id: its legacy mode. */
  LEGACY_MODE("LEGACYMODE#"),
  /** The mode for all accounts. */
  GLOBAL_LEGACY_MODE("LEGACYMODE"),
  /** By system id: each key's use on each day. */
  LEGACY_USE("LEGACYUSE#"),
  /** By its name: a small value that expires, such as a login's history or a day's count. */
  EXPIRING("EXPIRING#"),
  /** The kill switch's count, in 16 copies. */
  KEY_EPOCH("KEYEPOCH#"),
  /** By account id: its events, under their numbers. */
  AUDIT("AUDIT#"),
  /** By account id: the events of changes that are under way. */
  PENDING_EVENTS("PENDING#"),
  /** By account id: the range of its events that wait to be posted. */
  WEBHOOKS("WEBHOOKS#"),
  /** By account id: a deleted account's events that wait to be posted. */
  KEPT_EVENTS("KEPTEVENTS#"),
  /** By its id: a webhook that was given up on. */
  SKIPPED_WEBHOOK("SKIPPEDWEBHOOK#"),
  /** By its id: a mail in the queue. */
  NOTICE("NOTICE#"),
  /** By list: pointers that put trusts, sessions or one holder's tokens in order. */
  POINTERS("ORDER#"),

  /** The table's format, the nodes' last heartbeat, and a load that is unfinished. */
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
