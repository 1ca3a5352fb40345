package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.account.AccountRows;
import dev.storekey.adapters.sql.account.ShopRows;
import dev.storekey.adapters.sql.account.SqlAccounts;
import dev.storekey.adapters.sql.account.SqlShops;
import dev.storekey.adapters.sql.audit.AuditRows;
import dev.storekey.adapters.sql.audit.SqlAuditTrail;
import dev.storekey.adapters.sql.audit.SqlPendingEvents;
import dev.storekey.adapters.sql.common.ExpiringValueRows;
import dev.storekey.adapters.sql.common.SqlCounters;
import dev.storekey.adapters.sql.common.SqlExpiringValues;
import dev.storekey.adapters.sql.common.SqlLookups;
import dev.storekey.adapters.sql.facts.PostgresChangeLog;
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
import dev.storekey.adapters.sql.mail.SqlNotices;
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
import dev.storekey.adapters.sql.settings.SqlDeployRequests;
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
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.context.BeanContext;
import java.time.Instant;
import java.util.function.Supplier;

/** The {@link Store} on a SQL database. Its components are the ports. */
record SqlStore(
    Database database,
    Sql sql,
    FactSource facts,
    SqlAccounts accounts,
    SqlShops shops,
    SqlMembershipStates membershipStates,
    SqlSessions sessions,
    SqlCliTokens cliTokens,
    SqlDeviceLogins deviceLogins,
    SqlTrusts trusts,
    SqlImportedKeys importedKeys,
    SqlLegacyModes legacyModes,
    SqlLegacyUsage legacyUsage,
    SqlShopProfiles shopProfiles,
    SqlHistories histories,
    SqlShopifyLinks shopifyLinks,
    SqlAuditTrail auditTrail,
    SqlInvites invites,
    SqlSignUps signUps,
    SqlCustomRoles customRoles,
    SqlServiceAccounts serviceAccounts,
    SqlExpiringValues expiringValues,
    SqlSsoConnections ssoConnections,
    SqlScimUsers scimUsers,
    SqlDeletions deletions,
    SqlWebhookQueue webhookQueue,
    SqlSkippedWebhooks skippedWebhooks,
    SqlDeployRequests deployRequests,
    SqlNotices notices,
    SqlKeyEpochs keyEpochs,
    SqlLookups lookups,
    SqlCounters counters,
    SqlUpgrades upgrades,
    SqlHeartbeats heartbeats,
    SqlPendingEvents pendingEvents)
    implements Store {
  static SqlStore on(Database database, Sql sql, BeanContext repositories) {
    PlainSql plain = new PlainSql(sql);
    SqlMembershipStates states =
        new SqlMembershipStates(
            sql,
            repositories.getBean(MembershipRows.class),
            repositories.getBean(AnswerRows.class));
    return new SqlStore(
        database,
        sql,
        database.isLocal()
            ? new SqliteFacts(sql)
            : new PostgresFacts(sql, database.connectionsForChecks()),
        new SqlAccounts(sql, repositories.getBean(AccountRows.class), states),
        new SqlShops(sql, repositories.getBean(ShopRows.class)),
        states,
        new SqlSessions(sql, repositories.getBean(SessionRows.class)),
        new SqlCliTokens(sql, repositories.getBean(CliTokenRows.class)),
        new SqlDeviceLogins(sql, repositories.getBean(DeviceLoginRows.class)),
        new SqlTrusts(sql, repositories.getBean(TrustRows.class)),
        new SqlImportedKeys(sql, plain, repositories.getBean(ImportedKeyRows.class)),
        new SqlLegacyModes(sql, repositories.getBean(LegacyModeRows.class)),
        new SqlLegacyUsage(sql, plain, repositories.getBean(LegacyUseRows.class)),
        new SqlShopProfiles(sql, repositories.getBean(ShopProfileRows.class)),
        new SqlHistories(sql, repositories.getBean(VersionRows.class)),
        new SqlShopifyLinks(sql, repositories.getBean(ShopifyLinkRows.class)),
        new SqlAuditTrail(sql, plain, repositories.getBean(AuditRows.class)),
        new SqlInvites(sql, repositories.getBean(InviteRows.class)),
        new SqlSignUps(sql, repositories.getBean(SignUpRows.class)),
        new SqlCustomRoles(sql, repositories.getBean(CustomRoleRows.class), states),
        new SqlServiceAccounts(sql, repositories.getBean(ServiceAccountRows.class)),
        new SqlExpiringValues(sql, repositories.getBean(ExpiringValueRows.class)),
        new SqlSsoConnections(sql, repositories.getBean(SsoConnectionRows.class), states),
        new SqlScimUsers(sql, repositories.getBean(ScimUserRows.class), states),
        new SqlDeletions(sql, plain, repositories.getBean(AccountRows.class), states),
        new SqlWebhookQueue(sql, plain, repositories.getBean(BacklogRows.class)),
        new SqlSkippedWebhooks(plain),
        new SqlDeployRequests(plain),
        new SqlNotices(plain),
        new SqlKeyEpochs(sql, plain),
        new SqlLookups(plain),
        new SqlCounters(plain),
        new SqlUpgrades(plain, new StoreNotes(plain)),
        new SqlHeartbeats(database, new StoreNotes(plain), new PostgresChangeLog(plain)),
        new SqlPendingEvents());
  }

  @Override
  public <T> T together(Supplier<T> writes) {
    return sql.write(writes);
  }

  @Override
  public <T> T together(AccountId account, Urgency urgency, Supplier<T> writes) {
    return database.admit(account, urgency, () -> sql.write(writes));
  }

  @Override
  public Dumps dumps() {
    return new SqlDumps(sql, new PlainSql(sql), this);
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
    deployRequests.removeMadeBefore(now.minus(KeepFor.DEPLOY_REQUESTS));
    notices.removeSettledBefore(now.minus(KeepFor.NOTICES));
    expiringValues.removeExpiredAt(now);
  }

  @Override
  public void close() {
    database.close();
  }
}
