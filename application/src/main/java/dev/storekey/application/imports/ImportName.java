package dev.storekey.application.imports;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import java.time.InstantSource;
import java.util.Optional;

/** Gives a row's account its name, unless it has one other than its id. */
public final class ImportName implements ImportStep {
  private final Accounts accounts;
  private final Journal journal;
  private final InstantSource clock;

  public ImportName(Accounts accounts, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.journal = journal;
    this.clock = clock;
  }

  @Override
  public void check(Account account, ImportRow row) {
    // Any account may have any name.
  }

  /** The name is part of the account, and has no result of its own. */
  @Override
  public Optional<Result> apply(Operator operator, Account account, ImportRow row) {
    String name = row.name();
    if (name != null
        && !name.equals(account.name())
        && account.name().equals(account.id().value())) {
      journal.recordIf(
          AuditEvent.by(operator, account.id(), Action.ACCOUNT_RENAMED, name, clock.instant()),
          () -> accounts.rename(account, name));
    }
    return Optional.empty();
  }
}
