package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import java.time.InstantSource;

/**
 * Chooses the name that people see. With a blank one, a workspace is shown by its id, which never
 * changes.
 */
public final class RenameWorkspace {
  private final Accounts accounts;
  private final Journal journal;
  private final InstantSource clock;

  public RenameWorkspace(Accounts accounts, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.journal = journal;
    this.clock = clock;
  }

  public Account to(Administrator by, String name) {
    Account before = by.account();
    Account after = before.named(name.isBlank() ? before.id().value() : name);
    if (!after.equals(before)) {
      journal.recordIf(
          by.event(Action.ACCOUNT_RENAMED, after.name(), clock.instant()),
          () -> accounts.rename(before, after.name()));
    }
    return after;
  }
}
