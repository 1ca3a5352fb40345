package dev.storekey.application.port;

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

  /**
   * Makes several writes one, on a store that has transactions. On one that has not, each stands as
   * it is made, so they must be in an order that is safe to stop in.
   */
  <T> T together(Supplier<T> writes);

  /**
   * Lets several reads share the cost of beginning one, on a store where that is worth it. They see
   * every write that returned before this call, and perhaps none since. They must not write.
   */
  default void inOneRead(Runnable reads) {
    reads.run();
  }

  /** Returns if the store answers. */
  void ping();

  /** Reclaims the space of what lapsed long ago. Nothing depends on it: reads check expiry. */
  void sweep(Instant now);

  @Override
  void close();

  /** The refusal of a store that cannot answer. */
  static Refusal unavailable(Exception cause) {
    return Reason.STORE_UNAVAILABLE.because("The store did not answer. Try again shortly.", cause);
  }
}
