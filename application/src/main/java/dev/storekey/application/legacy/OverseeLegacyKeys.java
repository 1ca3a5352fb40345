package dev.storekey.application.legacy;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.ImportedKeys;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.LegacyModes;
import dev.storekey.application.port.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.RatchetSettings;
import java.time.InstantSource;

/**
 * Lets an owner see how the account's legacy API keys are used, and set their {@link LegacyMode}.
 */
public final class OverseeLegacyKeys {
  private final Accounts accounts;
  private final ImportedKeys keys;
  private final LegacyUsage usage;
  private final LegacyModes modes;
  private final RatchetSettings settings;
  private final Journal journal;
  private final InstantSource clock;

  public OverseeLegacyKeys(
      Accounts accounts,
      ImportedKeys keys,
      LegacyUsage usage,
      LegacyModes modes,
      RatchetSettings settings,
      Journal journal,
      InstantSource clock) {
    this.accounts = accounts;
    this.keys = keys;
    this.usage = usage;
    this.modes = modes;
    this.settings = settings;
    this.journal = journal;
    this.clock = clock;
  }

  public LegacyReport report(SessionActor actor) {
    Permit permit = actor.requireOwner();
    Account account = accounts.get(permit.tenant().accountId());
    return LegacyReport.of(
        account,
        modes.ratchetOf(account.id(), settings),
        keys.of(account.systemId()),
        usage.of(permit),
        clock.instant());
  }

  public LegacyReport setMode(SessionActor actor, LegacyMode mode) {
    Permit permit = actor.requireOwner();
    modes.ratchetOf(permit.tenant().accountId(), settings).requireOpenToOwner(mode);
    AuditEvent event = AuditEvent.by(actor, Action.LEGACY_MODE_SET, mode.code(), clock.instant());
    journal.recordAlways(event, () -> modes.setByOwner(permit, mode));
    return report(actor);
  }
}
