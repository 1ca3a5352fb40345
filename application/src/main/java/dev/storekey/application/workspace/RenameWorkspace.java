package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import java.time.InstantSource;

/** Lets an owner choose the name that people see. The workspace's id never changes. */
public final class RenameWorkspace {
  private final Accounts accounts;
  private final Journal journal;
  private final InstantSource clock;

  public RenameWorkspace(Accounts accounts, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.journal = journal;
    this.clock = clock;
  }

  /** With a blank name, it is shown by its id. */
  public Account to(Teammate by, String name) {
    by.requireOwner();
    Account before = by.account();
    Account after = before.named(name.isBlank() ? before.id().value() : name);
    if (!after.equals(before)) {
      journal.recordIf(
          AuditEvent.by(by.actor(), Action.ACCOUNT_RENAMED, after.name(), clock.instant()),
          () -> accounts.rename(before, after.name()));
    }
    return after;
  }
}
