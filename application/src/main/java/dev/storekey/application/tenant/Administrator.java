package dev.storekey.application.tenant;

import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import java.time.Instant;

/**
 * Proof that the caller may change how an account is set up: one of its owners, or the platform.
 */
public final class Administrator {
  private interface Events {
    AuditEvent of(Action action, String target, Instant now);
  }

  private final Account account;
  private final Events events;

  private Administrator(Account account, Events events) {
    this.account = account;
    this.events = events;
  }

  /** Refuses anybody but an owner. */
  public static Administrator of(Teammate owner) {
    owner.requireOwner();
    return new Administrator(
        owner.account(),
        (action, target, now) -> AuditEvent.by(owner.actor(), action, target, now));
  }

  static Administrator of(Operator operator, Account account) {
    return new Administrator(
        account,
        (action, target, now) -> AuditEvent.by(operator, account.id(), action, target, now));
  }

  public Account account() {
    return account;
  }

  /** The event that says that this caller did it. */
  public AuditEvent event(Action action, String target, Instant now) {
    return events.of(action, target, now);
  }
}
