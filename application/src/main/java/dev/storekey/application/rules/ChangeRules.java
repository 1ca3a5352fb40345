package dev.storekey.application.rules;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import java.time.InstantSource;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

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
    return replace(
        by,
        present -> {
          expected.require("set of rules", present);
          return present.after(change);
        },
        next -> by.event(Action.RULES_CHANGED, next.summary(), clock.instant()));
  }

  /** Approves an app, blocks it, or takes either back. {@code name} is what the trail calls it. */
  public void decide(
      Administrator by, ClientId app, @Nullable String name, AppRules.Decision decision) {
    Action action =
        switch (decision) {
          case APPROVED -> Action.APP_APPROVED;
          case BLOCKED -> Action.APP_BLOCKED;
          case UNDECIDED -> Action.APP_CLEARED;
        };
    replace(
        by,
        present -> present.deciding(app, decision),
        next ->
            by.event(action, app.value(), clock.instant())
                .about(name)
                .through(new Via(app.value(), null)));
  }

  private WorkspaceRules replace(
      Administrator by,
      UnaryOperator<WorkspaceRules> change,
      Function<WorkspaceRules, AuditEvent> event) {
    Account seen = by.account();
    while (true) {
      Account account = seen;
      WorkspaceRules next = change.apply(account.rules());
      if (next.equals(account.rules())
          || journal.recordIf(event.apply(next), () -> accounts.replaceRules(account, next))) {
        return next;
      }
      seen =
          known
              .findBySystemId(account.systemId())
              .orElseThrow(() -> Reason.NOT_FOUND.because("The workspace has been deleted."));
    }
  }
}
