package dev.storekey.application.platform;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.webhook.WebhookHandover;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BiConsumer;

/**
 * Carries out deletions, in the background. A node holds a lease on the account that it erases. If
 * it stops, the lease runs out and any node starts again, since every step is safe to repeat.
 */
public final class EraseAccounts {
  /** How often to call {@link #runDue}. */
  public static final Duration LOOK_EVERY = Duration.ofSeconds(2);

  private static final Duration LEASE = Duration.ofSeconds(15);

  private final Deletions deletions;
  private final Accounts accounts;
  private final AuditTrail trail;
  private final Groups groups;
  private final WebhookHandover handover;
  private final Journal journal;
  private final InstantSource clock;
  private final NoteDeletion noteDeletion;

  public EraseAccounts(
      Deletions deletions,
      Accounts accounts,
      AuditTrail trail,
      Groups groups,
      WebhookHandover handover,
      Journal journal,
      InstantSource clock,
      NoteDeletion noteDeletion) {
    this.deletions = deletions;
    this.accounts = accounts;
    this.trail = trail;
    this.groups = groups;
    this.handover = handover;
    this.journal = journal;
    this.clock = clock;
    this.noteDeletion = noteDeletion;
  }

  /** Erases each account that is due. One that fails does not hold up the rest. */
  public void runDue(BiConsumer<AccountId, RuntimeException> onFailure) {
    for (Deletions.Pending pending : deletions.pending()) {
      if (!pending.dueAt().isAfter(clock.instant())) {
        try {
          Lease lease = new Lease(pending);
          if (lease.extend()) {
            erase(pending.account(), lease);
          }
        } catch (RuntimeException e) {
          onFailure.accept(pending.account().id(), e);
        }
      }
    }
  }

  private void erase(Account account, Lease lease) {
    // The marker says that the trail's last event is safe. From then on the trail may be in pieces.
    if (!accounts.wasDeleted(account.systemId())) {
      noteDeletion.of(account, lease::keep);
      groups.delete(account.id());
      lease.keep();
      if (trail
          .last(account.id())
          .filter(entry -> entry.action().equals(Action.ACCOUNT_DELETED.code()))
          .isEmpty()) {
        journal.recordAlways(
            AuditEvent.byService(
                account.id(), Action.ACCOUNT_DELETED, account.id().value(), clock.instant()),
            () -> {});
      }
      handover.keepUndelivered(account, lease::keep);
      deletions.mark(new DeletedAccount(account.id(), account.systemId()));
    }
    deletions.erase(account, lease::keep);
    lease.keep();
    handover.forgetTrail(account.id());
    deletions.finish(account);
  }

  private final class Lease {
    private Deletions.Pending held;

    Lease(Deletions.Pending seen) {
      held = seen;
    }

    boolean extend() {
      Instant until = clock.instant().plus(LEASE);
      boolean won = deletions.postpone(held, until);
      if (won) {
        held = new Deletions.Pending(held.account(), until);
      }
      return won;
    }

    /**
     * A node that has lost its lease must stop, since the id may belong to a new account by now.
     */
    void keep() {
      if (clock.instant().plus(LEASE.dividedBy(2)).isAfter(held.dueAt()) && !extend()) {
        throw new IllegalStateException("Another node has taken the deletion over");
      }
    }
  }
}
