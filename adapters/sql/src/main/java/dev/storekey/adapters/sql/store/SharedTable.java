package dev.storekey.adapters.sql.store;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.account.ShopRow;
import dev.storekey.adapters.sql.audit.AuditRow;
import dev.storekey.adapters.sql.federation.ScimUserRow;
import dev.storekey.adapters.sql.federation.SsoConnectionRow;
import dev.storekey.adapters.sql.legacy.ImportedKeyRow;
import dev.storekey.adapters.sql.legacy.LegacyModeRow;
import dev.storekey.adapters.sql.legacy.LegacyUseRow;
import dev.storekey.adapters.sql.legacy.SqlLegacyModes;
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
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each table that tenants share: its key, the record that a dump makes of a row, and which rows go
 * when an account is deleted. They go in this order, so a table comes before any that it is found
 * by.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its readers and lists hold no state.
enum SharedTable {
  ACCOUNTS(
      "account_id",
      row -> new Stored.AccountState(row.as(AccountRow.class).toDomain(), row.time("moved_at"))),
  DELETED_ACCOUNTS("system_account_id", row -> new DeletedAccount(row.account(), row.systemId())),
  SESSIONS("sid", row -> row.as(SessionRow.class).toDomain(), Whose.ACCOUNT),
  CLI_TOKENS("token_id", row -> row.as(CliTokenRow.class).toDomain(), Whose.SYSTEM_ID),
  DEVICE_LOGINS(
      "login_id",
      row -> row.as(DeviceLoginRow.class).toDomain(),
      Whose.ACCOUNT,
      new Whose("asked_account = ?", Whose.ACCOUNT.id())),
  TRUSTS("account_id, trust_id", row -> row.as(TrustRow.class).toDomain(), Whose.ACCOUNT),
  SPENT_JOBS(
      "fingerprint", row -> new Stored.SpentJob(row.text("fingerprint"), row.time("expires_at"))),
  SIGN_UP_PASSES(
      "fingerprint",
      SharedTable::pass,
      new Whose(
          "invite_id IN (SELECT invite_id FROM invites WHERE account_id = ?)", Whose.ACCOUNT.id())),
  INVITES("invite_id", row -> row.as(InviteRow.class).toDomain(), Whose.ACCOUNT),
  SIGN_UPS("total", row -> new Stored.SignUpTotal(row.as(SignUpRow.class).toDomain())),
  MEMBERSHIPS(
      "user_id, account_id",
      row ->
          new Stored.Member(
              row.account(),
              new UserId(row.text("user_id")),
              row.as(MembershipRow.class).toState()),
      Whose.ACCOUNT),

  /** An answer names several accounts, so a deletion edits it. */
  DIRECTORY_ANSWERS(
      "user_id",
      row ->
          new Stored.DirectoryAnswer(
              new UserId(row.text("user_id")), row.as(AnswerRow.class).toDomain())),
  CUSTOM_ROLES(
      "account_id, role_id",
      row -> new Stored.RoleOf(row.account(), row.as(CustomRoleRow.class).toDomain()),
      Whose.ACCOUNT),
  SERVICE_ACCOUNTS(
      "account_id, service_account_id",
      row -> row.as(ServiceAccountRow.class).toDomain(),
      Whose.ACCOUNT),
  SSO_CONNECTIONS("account_id", row -> row.as(SsoConnectionRow.class).toDomain(), Whose.ACCOUNT),
  /** Claims, which a load makes again from the connections. */
  SSO_DOMAINS("domain", null, Whose.ACCOUNT),
  SCIM_USERS("account_id, user_id", row -> row.as(ScimUserRow.class).toDomain(), Whose.ACCOUNT),
  LOOKUPS(
      "account_id, name, id",
      row -> new Lookups.Entry(row.account(), row.text("name"), row.text("id")),
      Whose.ACCOUNT),
  LEGACY_KEYS("key_id", row -> row.as(ImportedKeyRow.class).toDomain(), Whose.SYSTEM_ID),
  REMOVED_KEYS(
      "key_id",
      row -> new Stored.RemovedKey(new LegacyKeyId(row.text("key_id")), row.systemId()),
      Whose.SYSTEM_ID),
  LEGACY_MODES("account_id", SharedTable::modes, Whose.ACCOUNT),
  LEGACY_USES(
      "system_account_id, key_id, utc_date",
      row -> new Stored.KeyUse(row.as(LegacyUseRow.class).toDomain()),
      Whose.SYSTEM_ID),
  SHOPIFY_LINKS("shop_id", row -> row.as(ShopifyLinkRow.class).toDomain(), Whose.ACCOUNT),
  SHOP_PROFILES(
      "shop_id",
      row ->
          new Stored.Profile(
              new ShopId(row.text("shop_id")), row.as(ShopProfileRow.class).toDomain()),
      Whose.sharingWithShops("shop_id")),
  KNOWN_DOMAINS(
      "domain",
      SharedTable::knownDomain,
      new Whose("last_owner = ?", Whose.SYSTEM_ID.id()),
      Whose.sharingWithShops("domain")),
  SHOPS("domain", row -> row.as(ShopRow.class).toDomain(), Whose.SYSTEM_ID),
  AUDIT_EVENTS(
      "account_id, seq",
      row -> new Stored.TrailEntry(row.account(), row.as(AuditRow.class).toDomain()),
      Whose.ACCOUNT),

  /** This and the next two outlive their account, until its last event is posted. */
  WEBHOOK_BACKLOGS("account_id", row -> new Stored.Backlog(row.as(BacklogRow.class).toDomain())),
  KEPT_EVENTS("account_id, place", SqlWebhookQueue::keptEvent),
  SKIPPED_WEBHOOKS("webhook_id", SqlSkippedWebhooks::skippedWebhook),
  KEY_EPOCH("name", row -> new Stored.KeyEpoch(row.number("epoch"))),
  EXPIRING_VALUES(
      "name",
      row ->
          new Stored.ExpiringValue(row.text("name"), row.text("content"), row.time("expires_at")));

  private static final int BATCH = 200;

  /** The rows that meet a condition, whose parameter is one of an account's two ids. */
  record Whose(String condition, Function<Account, String> id) {
    static final Whose ACCOUNT = new Whose("account_id = ?", account -> account.id().value());
    static final Whose SYSTEM_ID =
        new Whose("system_account_id = ?", account -> account.systemId().value());

    static Whose sharingWithShops(String column) {
      return new Whose(
          column + " IN (SELECT " + column + " FROM shops WHERE system_account_id = ?)",
          SYSTEM_ID.id());
    }
  }

  private record Keyed(List<Object> key, Record record) {}

  private final String key;
  private final PlainSql.@Nullable Reader<Record> reader;
  private final List<Whose> owned;

  SharedTable(String key, PlainSql.@Nullable Reader<Record> reader, Whose... owned) {
    this.key = key;
    this.reader = reader;
    this.owned = List.of(owned);
  }

  String tableName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Every row, read a batch at a time in the order of its key. */
  Stream<Record> records(PlainSql sql) {
    if (reader == null) {
      return Stream.empty();
    }
    return Lazily.<Keyed>batches(last -> batchAfter(sql, last == null ? List.of() : last.key()))
        .map(Keyed::record);
  }

  void erase(PlainSql sql, Account account, Runnable beforeEachBatch) {
    for (Whose whose : owned) {
      String delete =
          "DELETE FROM %1$s WHERE (%2$s) IN (SELECT %2$s FROM %1$s WHERE %3$s LIMIT %4$s)"
              .formatted(tableName(), key, whose.condition(), BATCH);
      do {
        beforeEachBatch.run();
      } while (sql.update(delete, whose.id().apply(account)) > 0);
    }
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

  private Keyed keyed(PlainSql.Row row) throws SQLException {
    List<Object> values = new ArrayList<>();
    for (String column : key.split(", ", -1)) {
      values.add(row.result().getObject(column));
    }
    return new Keyed(values, requireNonNull(reader).read(row));
  }

  private static Record pass(PlainSql.Row row) throws SQLException {
    String invite = row.text("invite_id");
    return new Stored.SignUpPass(
        row.text("fingerprint"), invite.isEmpty() ? null : invite, row.time("expires_at"));
  }

  private static Record modes(PlainSql.Row row) throws SQLException {
    AccountModes modes = row.as(LegacyModeRow.class).toDomain();
    return row.text("account_id").equals(SqlLegacyModes.GLOBAL)
        ? new Stored.GlobalMode(modes.byService())
        : new Stored.Modes(row.account(), modes);
  }

  private static Record knownDomain(PlainSql.Row row) throws SQLException {
    return new Stored.KnownDomain(
        new ShopDomain(row.text("domain")),
        Optional.ofNullable(row.result().getString("last_owner"))
            .map(SystemAccountId::new)
            .orElse(null));
  }
}
