package dev.storekey.adapters.memory;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.application.port.common.Counters;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.settings.DeployRequests;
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
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.function.Supplier;

/** The {@link Store} in memory. It lasts as long as its process. */
public final class MemoryStore implements Store {
  private final Tables tables = new Tables();
  final MemoryMembershipStates states =
      new MemoryMembershipStates(
          tables.create(),
          tables.create(),
          (account, user) -> accounts().find(account).orElseThrow().admits(user));
  private final MemoryAccounts accounts =
      new MemoryAccounts(tables.create(), tables.create(), states);
  private final MemoryShopProfiles shopProfiles = new MemoryShopProfiles(tables.create());
  final MemoryShops shops = new MemoryShops(tables.create(), tables.create(), shopProfiles);
  private final MemorySessions sessions = new MemorySessions(tables.create());
  private final MemoryCliTokens cliTokens = new MemoryCliTokens(tables.create());
  private final MemoryDeviceLogins deviceLogins = new MemoryDeviceLogins(tables.create());
  private final MemoryTrusts trusts = new MemoryTrusts(tables.create(), tables.create());
  final MemoryImportedKeys importedKeys = new MemoryImportedKeys(tables.create(), tables.create());
  final MemoryLegacyModes legacyModes = new MemoryLegacyModes(tables.create(), tables.create());
  final MemoryLegacyUsage legacyUsage = new MemoryLegacyUsage(tables.create());
  private final MemoryShopifyLinks shopifyLinks = new MemoryShopifyLinks(tables.create());
  private final MemoryCustomRoles customRoles = new MemoryCustomRoles(tables.create());
  private final MemoryServiceAccounts serviceAccounts = new MemoryServiceAccounts(tables.create());
  private final MemoryInvites invites = new MemoryInvites(tables.create());
  final MemorySignUps signUps = new MemorySignUps(tables.create(), tables.create());
  private final MemoryExpiringValues expiringValues = new MemoryExpiringValues(tables.create());
  private final MemoryKeyEpochs keyEpochs = new MemoryKeyEpochs(tables.create());
  private final MemoryLookups lookups = new MemoryLookups(tables.create());
  private final MemoryCounters counters = new MemoryCounters(tables.create());
  final MemoryWebhookQueue webhookQueue = new MemoryWebhookQueue(tables.create(), tables.create());
  private final MemorySkippedWebhooks skippedWebhooks = new MemorySkippedWebhooks(tables.create());
  private final MemoryDeployRequests deployRequests = new MemoryDeployRequests(tables.create());
  private final MemoryNotices notices = new MemoryNotices(tables.create());
  final MemoryHistories histories = new MemoryHistories();
  final MemoryAuditTrail auditTrail = new MemoryAuditTrail();
  private final MemorySsoConnections ssoConnections =
      new MemorySsoConnections(tables.create(), accounts, states);
  final MemoryScimUsers scimUsers = new MemoryScimUsers(ssoConnections);
  private final MemoryDumps dumps = new MemoryDumps(this, tables);
  private final MemoryDeletions deletions = new MemoryDeletions(accounts, dumps::erase);
  private final MemoryUpgrades upgrades = new MemoryUpgrades(cliTokens, trusts, sessions);
  private final MemoryHeartbeats heartbeats = new MemoryHeartbeats();
  private final MemoryPendingEvents pendingEvents = new MemoryPendingEvents();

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
    return writes.get();
  }

  @Override
  public <T> T together(AccountId account, Urgency urgency, Supplier<T> writes) {
    return writes.get();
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
  public Counters counters() {
    return counters;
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
    return ssoConnections;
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
  public DeployRequests deployRequests() {
    return deployRequests;
  }

  @Override
  public Notices notices() {
    return notices;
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
    return pendingEvents;
  }

  @Override
  public void ping() {}

  @Override
  public FactSource facts() {
    return new MemoryFacts(this);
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
  public void close() {}

  /** Takes one entry out, as somebody with access to a database could. */
  public void tamperWithTrail(AccountId account, long seq) {
    auditTrail.of(account).remove(seq);
  }
}
