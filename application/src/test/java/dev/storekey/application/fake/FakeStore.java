package dev.storekey.application.fake;

import dev.storekey.application.membership.StoredMemberships;
import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.AuditTrail;
import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.CustomRoles;
import dev.storekey.application.port.Deletions;
import dev.storekey.application.port.DeviceLogins;
import dev.storekey.application.port.ExpiringValues;
import dev.storekey.application.port.Histories;
import dev.storekey.application.port.ImportedKeys;
import dev.storekey.application.port.Invites;
import dev.storekey.application.port.KeepFor;
import dev.storekey.application.port.KeyEpochs;
import dev.storekey.application.port.LegacyModes;
import dev.storekey.application.port.LegacyUsage;
import dev.storekey.application.port.Lookups;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.ScimUsers;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.application.port.Sessions;
import dev.storekey.application.port.ShopProfiles;
import dev.storekey.application.port.ShopifyLinks;
import dev.storekey.application.port.Shops;
import dev.storekey.application.port.SignUps;
import dev.storekey.application.port.SkippedWebhooks;
import dev.storekey.application.port.SsoConnections;
import dev.storekey.application.port.Store;
import dev.storekey.application.port.Trusts;
import dev.storekey.application.port.WebhookQueue;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.legacy.LegacyMode;
import java.time.Instant;
import java.util.function.Supplier;

/** A store in memory. It passes the same contract as the real ones. */
public final class FakeStore implements Store {
  private final FakeMembershipStates states =
      new FakeMembershipStates((account, user) -> accounts().get(account).admits(user));
  private final StoredMemberships memberships = new StoredMemberships(states);
  private final FakeAccounts accounts = new FakeAccounts(memberships);
  private final FakeShops shops = new FakeShops();
  private final FakeSessions sessions = new FakeSessions();
  private final FakeCliTokens cliTokens = new FakeCliTokens();

  private final FakeDeviceLogins deviceLogins = new FakeDeviceLogins();
  private final FakeTrusts trusts = new FakeTrusts();
  private final FakeImportedKeys importedKeys = new FakeImportedKeys();
  private final FakeLegacyModes legacyModes = new FakeLegacyModes();
  private final FakeLegacyUsage legacyUsage = new FakeLegacyUsage();

  private final FakeShopProfiles shopProfiles = new FakeShopProfiles();
  private final FakeHistories histories = new FakeHistories();
  private final FakeShopifyLinks shopifyLinks = new FakeShopifyLinks();
  final FakeAuditTrail auditTrail = new FakeAuditTrail();

  private final CustomRoles customRoles = new FakeCustomRoles();
  private final FakeServiceAccounts serviceAccounts = new FakeServiceAccounts();
  private final FakeInvites invites = new FakeInvites();
  private final FakeSignUps signUps = new FakeSignUps();
  private final ExpiringValues expiringValues = new FakeExpiringValues();
  private final SsoConnections connections = new FakeSsoConnections(accounts, states);
  private final ScimUsers scimUsers = new FakeScimUsers(connections);
  private final KeyEpochs keyEpochs = new FakeKeyEpochs();
  private final FakeLookups lookups = new FakeLookups();
  private final Deletions deletions = new FakeDeletions(accounts, this::erase);
  private final WebhookQueue webhookQueue = new FakeWebhookQueue();
  private final SkippedWebhooks skippedWebhooks = new FakeSkippedWebhooks();

  @Override
  public Accounts accounts() {
    return accounts;
  }

  @Override
  public Shops shops() {
    return shops;
  }

  @Override
  public Memberships memberships() {
    return memberships;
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
  public void sweep(Instant now) {
    sessions.removeLapsedBefore(now.minus(KeepFor.SESSIONS));
    cliTokens.sweep(now);
    deviceLogins.removeLapsedBefore(now.minus(KeepFor.DEVICE_LOGINS));
    trusts.forgetJobsBefore(now.minus(KeepFor.SPENT_JOBS));
    legacyUsage.removeBefore(now.minus(KeepFor.LEGACY_USE));
  }

  @Override
  public void close() {}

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
