package dev.storekey.application.port.audit;

import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Keeps a change's audit event safe until it is in the trail. A store that writes both in one
 * transaction never has one pending. Any other stores the event before the change, and the change
 * leaves a mark that shows whether it took effect.
 */
public interface PendingEvents {
  /**
   * An event that may be owed. {@link #settle} and {@link #abandon} never throw: what they leave
   * undone falls due by itself.
   */
  interface Pending {
    AuditEvent event();

    /** The event is in the trail, or is not wanted. */
    void settle();

    /**
     * The request that made the change gives up, and leaves the event to {@link
     * PendingEvents#owed}.
     */
    void abandon();
  }

  /** The event of a change that has yet to be made. */
  interface Expected extends Pending {
    /**
     * Makes the change on this thread. The event is stored before its first write, if it has any.
     */
    <T> T around(Supplier<T> change);
  }

  Expected expect(AuditEvent event);

  /**
   * The account's events whose changes took effect, and whose requests then failed or died. Some
   * may be in the trail already.
   */
  List<Pending> owed(AccountId account);

  /** The accounts that may be owed an event. It may lag. */
  Set<AccountId> accountsOwed();
}
