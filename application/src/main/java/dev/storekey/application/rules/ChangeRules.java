package dev.storekey.application.rules;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import java.time.InstantSource;

/** Shows and changes a workspace's rules. */
public final class ChangeRules {
  private final Accounts accounts;
  private final KnownAccounts known;
  private final Journal journal;
  private final InstantSource clock;

  public ChangeRules(Accounts accounts, KnownAccounts known, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.known = known;
    this.journal = journal;
    this.clock = clock;
  }

  public WorkspaceRules of(Teammate by) {
    by.requireMember();
    return by.account().rules();
  }

  public WorkspaceRules of(PlatformReader reader, AccountId account) {
    return known.get(account).rules();
  }

  /** A repeat changes nothing. */
  public WorkspaceRules change(
      Administrator by, WorkspaceRules.Change change, Precondition expected) {
    Account seen = by.account();
    while (true) {
      Account account = seen;
      expected.require("set of rules", account.rules());
      WorkspaceRules next = account.rules().after(change);
      if (next.equals(account.rules())
          || journal.recordIf(
              by.event(Action.RULES_CHANGED, next.summary(), clock.instant()),
              () -> accounts.replaceRules(account, next))) {
        return next;
      }
      seen =
          known
              .findBySystemId(account.systemId())
              .orElseThrow(() -> Reason.NOT_FOUND.because("The workspace has been deleted."));
    }
  }
}
