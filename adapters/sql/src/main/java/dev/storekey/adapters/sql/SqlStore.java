package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.account.AccountRows;
import dev.storekey.adapters.sql.account.ShopRows;
import dev.storekey.adapters.sql.account.SqlAccounts;
import dev.storekey.adapters.sql.account.SqlShops;
import dev.storekey.adapters.sql.audit.AuditRows;
import dev.storekey.adapters.sql.audit.SqlAuditTrail;
import dev.storekey.adapters.sql.audit.SqlPendingEvents;
import dev.storekey.adapters.sql.common.ExpiringValueRows;
import dev.storekey.adapters.sql.common.SqlExpiringValues;
import dev.storekey.adapters.sql.common.SqlLookups;
import dev.storekey.adapters.sql.facts.PostgresFacts;
import dev.storekey.adapters.sql.facts.SqliteFacts;
import dev.storekey.adapters.sql.federation.ScimUserRows;
import dev.storekey.adapters.sql.federation.SqlScimUsers;
import dev.storekey.adapters.sql.federation.SqlSsoConnections;
import dev.storekey.adapters.sql.federation.SsoConnectionRows;
import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.legacy.ImportedKeyRows;
import dev.storekey.adapters.sql.legacy.LegacyModeRows;
import dev.storekey.adapters.sql.legacy.LegacyUseRows;
import dev.storekey.adapters.sql.legacy.SqlImportedKeys;
import dev.storekey.adapters.sql.legacy.SqlLegacyModes;
import dev.storekey.adapters.sql.legacy.SqlLegacyUsage;
import dev.storekey.adapters.sql.membership.AnswerRows;
import dev.storekey.adapters.sql.membership.CustomRoleRows;
import dev.storekey.adapters.sql.membership.InviteRows;
import dev.storekey.adapters.sql.membership.MembershipRows;
import dev.storekey.adapters.sql.membership.ServiceAccountRows;
import dev.storekey.adapters.sql.membership.SqlCustomRoles;
import dev.storekey.adapters.sql.membership.SqlInvites;
import dev.storekey.adapters.sql.membership.SqlMembershipStates;
import dev.storekey.adapters.sql.membership.SqlServiceAccounts;
import dev.storekey.adapters.sql.publishing.ShopifyLinkRows;
import dev.storekey.adapters.sql.publishing.SqlShopifyLinks;
import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.adapters.sql.session.SessionRows;
import dev.storekey.adapters.sql.session.SqlKeyEpochs;
import dev.storekey.adapters.sql.session.SqlSessions;
import dev.storekey.adapters.sql.settings.ShopProfileRows;
import dev.storekey.adapters.sql.settings.SqlHistories;
import dev.storekey.adapters.sql.settings.SqlShopProfiles;
import dev.storekey.adapters.sql.settings.VersionRows;
import dev.storekey.adapters.sql.signup.SignUpRows;
import dev.storekey.adapters.sql.signup.SqlSignUps;
import dev.storekey.adapters.sql.store.SqlDeletions;
import dev.storekey.adapters.sql.store.SqlDumps;
import dev.storekey.adapters.sql.store.SqlHeartbeats;
import dev.storekey.adapters.sql.store.SqlUpgrades;
import dev.storekey.adapters.sql.store.StoreNotes;
import dev.storekey.adapters.sql.token.CliTokenRows;
import dev.storekey.adapters.sql.token.DeviceLoginRows;
import dev.storekey.adapters.sql.token.SqlCliTokens;
import dev.storekey.adapters.sql.token.SqlDeviceLogins;
import dev.storekey.adapters.sql.token.SqlTrusts;
import dev.storekey.adapters.sql.token.TrustRows;
import dev.storekey.adapters.sql.webhook.BacklogRows;
import dev.storekey.adapters.sql.webhook.SqlSkippedWebhooks;
import dev.storekey.adapters.sql.webhook.SqlWebhookQueue;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Heartbeats;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.context.BeanContext;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.function.Supplier;

/** The {@link Store} on a SQL database. */
@Singleton
@Requires(beans = Database.class)
final class SqlStore implements Store {
  private final Database database;
  private final Sql sql;
  private final SqlAccounts accounts;
  private final SqlShops shops;
  private final SqlMembershipStates states;
  private final SqlSessions sessions;
  private final SqlCliTokens cliTokens;
  private final SqlDeviceLogins deviceLogins;
  private final SqlTrusts trusts;
  private final SqlImportedKeys importedKeys;
  private final SqlLegacyModes legacyModes;
  private final SqlLegacyUsage legacyUsage;
  private final ShopProfiles shopProfiles;
  private final Histories histories;
  private final ShopifyLinks shopifyLinks;
  private final AuditTrail auditTrail;
  private final SqlInvites invites;
  private final SignUps signUps;
  private final CustomRoles customRoles;
  private final ServiceAccounts serviceAccounts;
  private final SqlExpiringValues expiringValues;

  private final SsoConnections connections;
  private final ScimUsers scimUsers;
  private final Deletions deletions;
  private final WebhookQueue webhookQueue;
  private final SkippedWebhooks skippedWebhooks;
  private final KeyEpochs keyEpochs;
  private final Lookups lookups;
  private final Upgrades upgrades;
  private final Heartbeats heartbeats;
  private final Dumps dumps;

  SqlStore(Database database, Sql sql, BeanContext repositories) {
    this.database = database;
    this.sql = sql;
    PlainSql plain = new PlainSql(sql);
    states =
        new SqlMembershipStates(
            sql,
            repositories.getBean(MembershipRows.class),
            repositories.getBean(AnswerRows.class));

    accounts =
        new SqlAccounts(sql, repositories.getBean(AccountRows.class), new Memberships(states));
    shops = new SqlShops(sql, repositories.getBean(ShopRows.class));
    sessions = new SqlSessions(sql, repositories.getBean(SessionRows.class));
    cliTokens = new SqlCliTokens(sql, repositories.getBean(CliTokenRows.class));
    deviceLogins = new SqlDeviceLogins(sql, repositories.getBean(DeviceLoginRows.class));
    trusts = new SqlTrusts(sql, repositories.getBean(TrustRows.class));
    importedKeys = new SqlImportedKeys(sql, repositories.getBean(ImportedKeyRows.class));
    legacyModes = new SqlLegacyModes(sql, repositories.getBean(LegacyModeRows.class));
    legacyUsage = new SqlLegacyUsage(sql, plain, repositories.getBean(LegacyUseRows.class));
    shopProfiles = new SqlShopProfiles(sql, repositories.getBean(ShopProfileRows.class));
    histories = new SqlHistories(sql, repositories.getBean(VersionRows.class));
    shopifyLinks = new SqlShopifyLinks(sql, repositories.getBean(ShopifyLinkRows.class));
    auditTrail = new SqlAuditTrail(sql, repositories.getBean(AuditRows.class));
    invites = new SqlInvites(sql, repositories.getBean(InviteRows.class));
    signUps = new SqlSignUps(sql, repositories.getBean(SignUpRows.class));
    customRoles = new SqlCustomRoles(sql, repositories.getBean(CustomRoleRows.class), states);
    serviceAccounts = new SqlServiceAccounts(sql, repositories.getBean(ServiceAccountRows.class));
    expiringValues = new SqlExpiringValues(sql, repositories.getBean(ExpiringValueRows.class));
    connections = new SqlSsoConnections(sql, repositories.getBean(SsoConnectionRows.class), states);
    scimUsers = new SqlScimUsers(sql, repositories.getBean(ScimUserRows.class), states);
    deletions = new SqlDeletions(sql, plain, repositories.getBean(AccountRows.class), states);
    webhookQueue = new SqlWebhookQueue(sql, plain, repositories.getBean(BacklogRows.class));
    skippedWebhooks = new SqlSkippedWebhooks(sql, plain, repositories.getBean(BacklogRows.class));
    keyEpochs = new SqlKeyEpochs(sql, plain);
    lookups = new SqlLookups(plain);
    upgrades = new SqlUpgrades(plain, new StoreNotes(plain));
    heartbeats = new SqlHeartbeats(database, new StoreNotes(plain));
    dumps = new SqlDumps(sql, plain, this, states);
  }

  @Override
  public Accounts accounts() {
    return accounts;
  }

  @Override
  public Shops shops() {
    return shops;
  }

  @Override
  public MembershipStates membershipStates() {
    return states;
  }

  @Override
  public Sessions sessions() {
    return sessions;
  }

  @Override
  public CliTokens cliTokens() {
    return cliTokens;
  }

  @Override
  public DeviceLogins deviceLogins() {
    return deviceLogins;
  }

  @Override
  public Trusts trusts() {
    return trusts;
  }

  @Override
  public ImportedKeys importedKeys() {
    return importedKeys;
  }

  @Override
  public LegacyModes legacyModes() {
    return legacyModes;
  }

  @Override
  public LegacyUsage legacyUsage() {
    return legacyUsage;
  }

  @Override
  public ShopProfiles shopProfiles() {
    return shopProfiles;
  }

  @Override
  public Histories histories() {
    return histories;
  }

  @Override
  public ShopifyLinks shopifyLinks() {
    return shopifyLinks;
  }

  @Override
  public AuditTrail auditTrail() {
    return auditTrail;
  }

  @Override
  public <T> T together(Supplier<T> writes) {
    return sql.write(writes);
  }

  @Override
  public FactSource facts() {
    int connections = database.connectionsForChecks();
    return connections > 0 ? new PostgresFacts(sql, connections) : new SqliteFacts(sql);
  }

  @Override
  public Invites invites() {
    return invites;
  }

  @Override
  public SignUps signUps() {
    return signUps;
  }

  @Override
  public ExpiringValues expiringValues() {
    return expiringValues;
  }

  @Override
  public KeyEpochs keyEpochs() {
    return keyEpochs;
  }

  @Override
  public Lookups lookups() {
    return lookups;
  }

  @Override
  public CustomRoles customRoles() {
    return customRoles;
  }

  @Override
  public ServiceAccounts serviceAccounts() {
    return serviceAccounts;
  }

  @Override
  public SsoConnections ssoConnections() {
    return connections;
  }

  @Override
  public ScimUsers scimUsers() {
    return scimUsers;
  }

  @Override
  public Deletions deletions() {
    return deletions;
  }

  @Override
  public WebhookQueue webhookQueue() {
    return webhookQueue;
  }

  @Override
  public SkippedWebhooks skippedWebhooks() {
    return skippedWebhooks;
  }

  @Override
  public Dumps dumps() {
    return dumps;
  }

  @Override
  public Upgrades upgrades() {
    return upgrades;
  }

  @Override
  public Heartbeats heartbeats() {
    return heartbeats;
  }

  @Override
  public PendingEvents pendingEvents() {
    return new SqlPendingEvents();
  }

  @Override
  public void ping() {
    accounts.find(new AccountId("ping"));
  }

  @Override
  public void sweep(Instant now) {
    sessions.removeLapsedBefore(now.minus(KeepFor.SESSIONS));
    cliTokens.sweep(now);
    deviceLogins.removeLapsedBefore(now.minus(KeepFor.DEVICE_LOGINS));
    trusts.forgetJobsBefore(now.minus(KeepFor.SPENT_JOBS));
    invites.removeLapsedBefore(now.minus(KeepFor.INVITES));
    legacyUsage.removeBefore(now.minus(KeepFor.LEGACY_USE));
    expiringValues.removeExpiredAt(now);
  }

  @Override
  public void close() {
    database.close();
  }
}
