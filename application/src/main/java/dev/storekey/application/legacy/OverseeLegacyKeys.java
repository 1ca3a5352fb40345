package dev.storekey.application.legacy;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.KnownAccounts;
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
  private final KnownAccounts accounts;
  private final ImportedKeys keys;
  private final LegacyUsage usage;
  private final LegacyModes modes;
  private final RatchetSettings settings;
  private final Journal journal;
  private final InstantSource clock;

  public OverseeLegacyKeys(
      KnownAccounts accounts,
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
        settings.ratchet(modes.global(), modes.of(account.id())),
        Page.all(page -> keys.of(account.systemId(), page)),
        usage.ofAccount(permit.tenant().systemAccountId()),
        clock.instant());
  }

  public LegacyReport setMode(SessionActor actor, LegacyMode mode) {
    Permit permit = actor.requireOwner();
    settings
        .ratchet(modes.global(), modes.of(permit.tenant().accountId()))
        .requireOpenToOwner(mode);
    AuditEvent event = AuditEvent.by(actor, Action.LEGACY_MODE_SET, mode.code(), clock.instant());
    journal.recordAlways(event, () -> modes.setByOwner(permit, mode));
    return report(actor);
  }
}
