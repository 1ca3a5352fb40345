package dev.storekey.adapters.sql.store;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.account.ShopRow;
import dev.storekey.adapters.sql.audit.AuditRow;
import dev.storekey.adapters.sql.common.ExpiringValueRow;
import dev.storekey.adapters.sql.federation.ScimUserRow;
import dev.storekey.adapters.sql.federation.SsoConnectionRow;
import dev.storekey.adapters.sql.legacy.ImportedKeyRow;
import dev.storekey.adapters.sql.legacy.LegacyModeRow;
import dev.storekey.adapters.sql.legacy.LegacyUseRow;
import dev.storekey.adapters.sql.membership.AnswerRow;
import dev.storekey.adapters.sql.membership.CustomRoleRow;
import dev.storekey.adapters.sql.membership.InviteRow;
import dev.storekey.adapters.sql.membership.MembershipRow;
import dev.storekey.adapters.sql.membership.ServiceAccountRow;
import dev.storekey.adapters.sql.publishing.ShopifyLinkRow;
import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.session.SessionRow;
import dev.storekey.adapters.sql.settings.ShopProfileRow;
import dev.storekey.adapters.sql.signup.SignUpRow;
import dev.storekey.adapters.sql.token.CliTokenRow;
import dev.storekey.adapters.sql.token.DeviceLoginRow;
import dev.storekey.adapters.sql.token.TrustRow;
import dev.storekey.adapters.sql.webhook.BacklogRow;
import dev.storekey.adapters.sql.webhook.SqlSkippedWebhooks;
import dev.storekey.adapters.sql.webhook.SqlWebhookQueue;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.DeployRequestMappings;
import dev.storekey.application.mapping.FieldReader;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.MailMappings;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.Owner;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.mapping.SignUpMappings;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.domain.account.Account;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Each table that tenants share, with its key and the mapping of its rows. An account's rows are
 * erased in this order, so passes come before the invites that they are found by, and profiles
 * before their shops.
 */
@SuppressWarnings("ImmutableEnumChecker") // A mapping is immutable.
enum SharedTable {
  ACCOUNTS("account_id", AccountMappings.ACCOUNT_STATE.storedAs(AccountRow.LAYOUT)),
  DELETED_ACCOUNTS("system_account_id", AccountMappings.DELETED_ACCOUNT),
  SESSIONS("sid", SessionRow.MAPPING.mapping()),
  CLI_TOKENS("token_id", CliTokenRow.MAPPING.mapping()),
  DEVICE_LOGINS("login_id", DeviceLoginRow.MAPPING.mapping()),
  TRUSTS("account_id, trust_id", TrustRow.MAPPING.mapping()),
  SPENT_JOBS("fingerprint", TokenMappings.SPENT_JOB),
  SIGN_UP_PASSES("fingerprint", SignUpMappings.PASS.storedAs(Layout.SAME.filling("invite_id", ""))),
  INVITES("invite_id", InviteRow.MAPPING.mapping()),
  SIGN_UPS("total", SignUpRow.MAPPING.mapping()),
  MEMBERSHIPS("user_id, account_id", MembershipRow.MAPPING.mapping()),
  DIRECTORY_ANSWERS("user_id", AnswerRow.MAPPING.mapping()),
  CUSTOM_ROLES("account_id, role_id", CustomRoleRow.MAPPING.mapping()),
  SERVICE_ACCOUNTS("account_id, service_account_id", ServiceAccountRow.MAPPING.mapping()),
  SSO_CONNECTIONS("account_id", SsoConnectionRow.MAPPING.mapping()),
  /** Each row is a connection's claim on a domain. A load makes them again, so a dump has none. */
  SSO_DOMAINS("domain", SsoConnectionRow.MAPPING.mapping()) {
    @Override
    Stream<Record> records(PlainSql sql) {
      return Stream.empty();
    }
  },
  SCIM_USERS("account_id, user_id", ScimUserRow.MAPPING.mapping()),
  LOOKUPS(
      "account_id, name, id", CommonMappings.LOOKUP.storedAs(Layout.SAME.renaming("key", "name"))),
  COUNTERS("account_id, name", CommonMappings.COUNTER),
  LEGACY_KEYS("key_id", ImportedKeyRow.MAPPING.mapping()),
  REMOVED_KEYS("key_id", LegacyMappings.REMOVED_KEY),
  LEGACY_MODES("account_id", LegacyModeRow.MAPPING.mapping()) {
    @Override
    Record read(FieldReader row) {
      return row.text("account_id").equals(LegacyModeRow.GLOBAL)
          ? LegacyModeRow.GLOBAL_MAPPING.read(row)
          : super.read(row);
    }
  },
  LEGACY_USES("system_account_id, key_id, utc_date", LegacyUseRow.MAPPING.mapping()),
  DEPLOY_REQUESTS("store_id, request_id", DeployRequestMappings.REQUEST),
  NOTICES("notice_id", MailMappings.NOTICE),
  SHOPIFY_LINKS("shop_id", ShopifyLinkRow.MAPPING.mapping()),
  SHOP_PROFILES("shop_id", ShopProfileRow.MAPPING.mapping()),
  KNOWN_DOMAINS("domain", AccountMappings.KNOWN_DOMAIN),
  SHOPS("domain", ShopRow.MAPPING.mapping()),
  AUDIT_EVENTS("account_id, seq", AuditRow.MAPPING.mapping()),
  WEBHOOK_BACKLOGS("account_id", BacklogRow.MAPPING.mapping()),
  KEPT_EVENTS("account_id, place", SqlWebhookQueue.KEPT),
  SKIPPED_WEBHOOKS("webhook_id", SqlSkippedWebhooks.MAPPING),
  KEY_EPOCH("name", SessionMappings.KEY_EPOCH),
  EXPIRING_VALUES("name", ExpiringValueRow.MAPPING);

  private static final int BATCH = 200;

  private record Keyed(List<Object> key, Record record) {}

  private final String key;
  private final Mapping<?> mapping;

  SharedTable(String key, Mapping<?> mapping) {
    this.key = key;
    this.mapping = mapping;
  }

  /** Every row, read a batch at a time in the order of its key. */
  Stream<Record> records(PlainSql sql) {
    return Lazily.<Keyed>batches(last -> batchAfter(sql, last == null ? List.of() : last.key()))
        .map(Keyed::record);
  }

  Record read(FieldReader row) {
    return mapping.read(row);
  }

  /** Deletes the rows that the mapping says are the account's. */
  void erase(PlainSql sql, Account account, Runnable beforeEachBatch) {
    for (Owner owner : mapping.owners()) {
      String condition =
          switch (owner.id()) {
            case ACCOUNT, SYSTEM_ACCOUNT -> "= ?";
            case SHOP -> "IN (SELECT shop_id FROM shops WHERE system_account_id = ?)";
            case INVITE -> "IN (SELECT invite_id FROM invites WHERE account_id = ?)";
          };
      String id =
          switch (owner.id()) {
            case ACCOUNT, INVITE -> account.id().value();
            case SYSTEM_ACCOUNT, SHOP -> account.systemId().value();
          };
      String delete =
          "DELETE FROM %1$s WHERE (%2$s) IN (SELECT %2$s FROM %1$s WHERE %3$s %4$s LIMIT %5$s)"
              .formatted(tableName(), key, owner.field(), condition, BATCH);
      do {
        beforeEachBatch.run();
      } while (sql.update(delete, id) > 0);
    }
  }

  private String tableName() {
    return name().toLowerCase(Locale.ROOT);
  }

  private List<Keyed> batchAfter(PlainSql sql, List<Object> last) {
    String after =
        last.isEmpty()
            ? ""
            : " WHERE ("
                + key
                + ") > ("
                + String.join(", ", Collections.nCopies(last.size(), "?"))
                + ")";
    return sql.select(
        "SELECT * FROM " + tableName() + after + " ORDER BY " + key + " LIMIT " + BATCH,
        this::keyed,
        last.toArray());
  }

  private Keyed keyed(PlainSql.Row row) {
    return new Keyed(
        Stream.of(key.split(", ", -1)).map(column -> requireNonNull(row.valueIn(column))).toList(),
        read(row));
  }
}
