package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.time.InstantSource;
import java.util.function.Function;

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

  public Account to(Teammate by, String name) {
    by.requireOwner();
    return rename(
        by.account(),
        name,
        given -> AuditEvent.by(by.actor(), Action.ACCOUNT_RENAMED, given, clock.instant()));
  }

  public Account to(Operator operator, AccountId id, String name) {
    return rename(
        new KnownAccounts(accounts).getToChange(id),
        name,
        given -> AuditEvent.by(operator, id, Action.ACCOUNT_RENAMED, given, clock.instant()));
  }

  private Account rename(Account before, String name, Function<String, AuditEvent> event) {
    Account after = before.named(name.isBlank() ? before.id().value() : name);
    if (!after.equals(before)) {
      journal.recordIf(event.apply(after.name()), () -> accounts.rename(before, after.name()));
    }
    return after;
  }
}
