package dev.storekey.application.port.store;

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
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * One storage back end: all of the stored ports together. They have these things in common.
 *
 * <ul>
 *   <li>A read that a decision rests on sees every write that has returned, on any node.
 *   <li>Each write is atomic, and durable once it returns. Losing a race is a return value.
 *   <li>Instants keep their milliseconds.
 *   <li>A store that cannot answer throws a {@code store_unavailable} refusal.
 * </ul>
 */
public interface Store extends AutoCloseable {

  Accounts accounts();

  Shops shops();

  MembershipStates membershipStates();

  Sessions sessions();

  CliTokens cliTokens();

  DeviceLogins deviceLogins();

  Trusts trusts();

  ImportedKeys importedKeys();

  LegacyModes legacyModes();

  LegacyUsage legacyUsage();

  ShopProfiles shopProfiles();

  Histories histories();

  ShopifyLinks shopifyLinks();

  AuditTrail auditTrail();

  Invites invites();

  SignUps signUps();

  Deletions deletions();

  WebhookQueue webhookQueue();

  SkippedWebhooks skippedWebhooks();

  Dumps dumps();

  Upgrades upgrades();

  Heartbeats heartbeats();

  CustomRoles customRoles();

  ServiceAccounts serviceAccounts();

  SsoConnections ssoConnections();

  ScimUsers scimUsers();

  ExpiringValues expiringValues();

  KeyEpochs keyEpochs();

  Lookups lookups();

  Counters counters();

  DeployRequests deployRequests();

  Notices notices();

  /**
   * Runs the writes in one transaction, on a store that has transactions. On any other store each
   * write takes effect as it is made, so the order must make it safe to stop after any of them.
   */
  <T> T together(Supplier<T> writes);

  /**
   * The same, for a change to one account that ends in its audit trail. A store may make the
   * account's writers take turns, and refuse what is less urgent when it is short of room.
   */
  <T> T together(AccountId account, Urgency urgency, Supplier<T> writes);

  PendingEvents pendingEvents();

  /** How decisions on access read this store. */
  FactSource facts();

  /** Returns normally if the store is reachable, and throws otherwise. */
  void ping();

  /**
   * Deletes records that expired long ago, to save space. Correctness does not depend on this,
   * because reads check expiry.
   */
  void sweep(Instant now);

  @Override
  void close();

  /** The refusal of a store that cannot answer. */
  static Refusal unavailable(Exception cause) {
    return Reason.STORE_UNAVAILABLE.because("The store did not answer. Try again shortly.", cause);
  }
}
