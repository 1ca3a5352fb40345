package dev.storekey.application.platform;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.tenant.DailyLimits;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sha256;
import java.time.Instant;
import java.time.InstantSource;

/**
 * Records in an account's trail that one of the support staff has looked at it, once a day for
 * each.
 */
public final class VisitAccount {
  private final KnownAccounts accounts;
  private final ExpiringValues visits;
  private final Journal journal;
  private final InstantSource clock;

  public VisitAccount(
      KnownAccounts accounts, ExpiringValues visits, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.visits = visits;
    this.journal = journal;
    this.clock = clock;
  }

  Account open(PlatformReader reader, AccountId id) {
    Account account = accounts.get(id);
    if (reader.isSupport()) {
      // Its trail is being erased, and could not record the visit.
      record(reader, account.requireNotDeleting());
    }
    return account;
  }

  private void record(PlatformReader reader, Account account) {
    Instant now = clock.instant();
    Instant midnight = DailyLimits.midnightAfter(now);
    String key =
        "support visit "
            + Sha256.hex(
                account.systemId().value() + "\n" + reader.person().orElseThrow().id().value());
    if (visits.get(key, now).isEmpty()) {
      journal.recordIf(
          AuditEvent.by(reader, account.id(), Action.ACCOUNT_VIEWED, account.id().value(), now),
          () -> visits.replace(key, null, "recorded", now, midnight));
    }
  }
}
