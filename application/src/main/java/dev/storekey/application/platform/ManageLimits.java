package dev.storekey.application.platform;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.HistoryQuota;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import java.time.InstantSource;

/** Lets the platform see how much history an account has, and change how much it may have. */
public final class ManageLimits {
  private final KnownAccounts accounts;
  private final HistorySizes sizes;
  private final Journal journal;
  private final InstantSource clock;

  public ManageLimits(
      KnownAccounts accounts, HistorySizes sizes, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.sizes = sizes;
    this.journal = journal;
    this.clock = clock;
  }

  public HistoryQuota of(PlatformReader reader, AccountId id) {
    return sizes.of(accounts.getToChange(id).tenant());
  }

  /** A limit below what is stored drops nothing, and stops new versions. */
  public HistoryQuota set(Operator operator, AccountId id, long historyBytes) {
    HistoryQuota before = of(operator, id);
    HistoryQuota after = new HistoryQuota(historyBytes, before.used());
    if (!after.equals(before)) {
      journal.recordAlways(
          AuditEvent.by(
              operator,
              id,
              Action.ACCOUNT_LIMITS_SET,
              Long.toString(historyBytes),
              clock.instant()),
          () -> sizes.setLimit(id, historyBytes));
    }
    return after;
  }
}
