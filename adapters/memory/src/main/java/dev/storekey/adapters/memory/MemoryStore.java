package dev.storekey.adapters.memory;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.audit.AuditTrail;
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
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.function.Supplier;

/** A store in memory. It passes the same contract as the real ones. */
public final class MemoryStore implements Store {
  private final MemoryMembershipStates states =
      new MemoryMembershipStates(
          (account, user) -> accounts().find(account).orElseThrow().admits(user));
  private final Memberships memberships = new Memberships(states);
  private final MemoryAccounts accounts = new MemoryAccounts(memberships);
  private final MemoryShops shops = new MemoryShops();
  private final MemorySessions sessions = new MemorySessions();
  private final MemoryCliTokens cliTokens = new MemoryCliTokens();

  private final MemoryDeviceLogins deviceLogins = new MemoryDeviceLogins();
  private final MemoryTrusts trusts = new MemoryTrusts();
  private final MemoryImportedKeys importedKeys = new MemoryImportedKeys();
  private final MemoryLegacyModes legacyModes = new MemoryLegacyModes();
  private final MemoryLegacyUsage legacyUsage = new MemoryLegacyUsage();

  private final MemoryShopProfiles shopProfiles = new MemoryShopProfiles();
  private final MemoryHistories histories = new MemoryHistories();
  private final MemoryShopifyLinks shopifyLinks = new MemoryShopifyLinks();
  private final MemoryAuditTrail auditTrail = new MemoryAuditTrail();

  private final CustomRoles customRoles = new MemoryCustomRoles();
  private final MemoryServiceAccounts serviceAccounts = new MemoryServiceAccounts();
  private final MemoryInvites invites = new MemoryInvites();
  private final MemorySignUps signUps = new MemorySignUps();
  private final ExpiringValues expiringValues = new MemoryExpiringValues();
  private final SsoConnections connections = new MemorySsoConnections(accounts, states);
  private final ScimUsers scimUsers = new MemoryScimUsers(connections);
  private final KeyEpochs keyEpochs = new MemoryKeyEpochs();
  private final MemoryLookups lookups = new MemoryLookups();
  private final Deletions deletions = new MemoryDeletions(accounts, this::erase);
  private final WebhookQueue webhookQueue = new MemoryWebhookQueue();
  private final SkippedWebhooks skippedWebhooks = new MemorySkippedWebhooks();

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
    legacyUsage.removeBefore(now.minus(KeepFor.LEGACY_USE));
  }

  @Override
  public void close() {}

  /** Takes one entry out, as somebody with access to a database could. */
  public void tamperWithTrail(AccountId account, long seq) {
    auditTrail.of(account).remove(seq);
  }

  /** Leaves only what no port could reach again. The real stores are scanned for that too. */
  private void erase(Account account) {
    connections.of(account.id()).ifPresent(connections::remove);
    scimUsers.removeFormer(account.id());
    states.erase(account);
    shops.erase(account);
    sessions.erase(account);
    cliTokens.erase(account);
    importedKeys.erase(account);
    invites.erase(account);
    trusts.erase(account);
    lookups.erase(account);
    serviceAccounts.erase(account);
    customRoles.replace(account.id(), customRoles.of(account.id()), AccountRoles.NONE);
    legacyModes.setByService(account.id(), LegacyMode.ALLOW);
    auditTrail.of(account.id()).clear();
  }
}
