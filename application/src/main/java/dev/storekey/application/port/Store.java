package dev.storekey.application.port;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.util.Optional;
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

  Memberships memberships();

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

  default Deletions deletions() {
    return Deletions.NONE;
  }

  /** By default this throws. */
  default WebhookQueue webhookQueue() {
    throw lacks("webhooks");
  }

  SkippedWebhooks skippedWebhooks();

  /** Empty if the store cannot be dumped or loaded. */
  default Optional<Dumps> dumps() {
    return Optional.empty();
  }

  /** Empty if the store keeps nothing from one release to the next. */
  default Optional<Upgrades> upgrades() {
    return Optional.empty();
  }

  /** Empty unless nodes on several machines can share the store. */
  default Optional<Heartbeats> heartbeats() {
    return Optional.empty();
  }

  default CustomRoles customRoles() {
    return CustomRoles.NONE;
  }

  default ServiceAccounts serviceAccounts() {
    return ServiceAccounts.NONE;
  }

  default SsoConnections ssoConnections() {
    return SsoConnections.NONE;
  }

  default ScimUsers scimUsers() {
    return ScimUsers.NONE;
  }

  ExpiringValues expiringValues();

  KeyEpochs keyEpochs();

  Lookups lookups();

  /**
   * Runs the writes in one transaction, on a store that has transactions. On any other store each
   * write takes effect as it is made, so the order must make it safe to stop after any of them.
   */
  <T> T together(Supplier<T> writes);

  /** Empty on a store that has transactions. */
  default Optional<PendingEvents> pendingEvents() {
    return Optional.empty();
  }

  /**
   * Runs several reads in one read transaction, on a store where that is faster. The reads see
   * every write that returned before this call, and perhaps none since. They must not write.
   */
  default void inOneRead(Runnable reads) {
    reads.run();
  }

  /**
   * Whether a read never waits for the network or for a write, so that an event loop may make it.
   */
  default boolean readsLocally() {
    return false;
  }

  /** Empty if the store cannot read in batches. Each check then has a thread to itself. */
  default Optional<FactReader> facts() {
    return Optional.empty();
  }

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

  /** The refusal of a store that was written before this feature existed. */
  static Refusal lacks(String feature) {
    return Reason.NOT_SUPPORTED.because("This server's store does not support " + feature + ".");
  }
}
