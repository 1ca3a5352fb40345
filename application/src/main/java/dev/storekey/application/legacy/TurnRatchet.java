package dev.storekey.application.legacy;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.Ratchet;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.shared.AccountId;
import java.time.InstantSource;

/**
 * Lets the platform set the {@link LegacyMode} of legacy API keys, for all accounts or for one. It
 * may make the mode stricter or more lenient.
 */
public final class TurnRatchet {
  private final KnownAccounts accounts;
  private final LegacyModes modes;
  private final RatchetSettings settings;
  private final LegacyMonitor monitor;
  private final Journal journal;
  private final InstantSource clock;

  public TurnRatchet(
      KnownAccounts accounts,
      LegacyModes modes,
      RatchetSettings settings,
      LegacyMonitor monitor,
      Journal journal,
      InstantSource clock) {
    this.accounts = accounts;
    this.modes = modes;
    this.settings = settings;
    this.monitor = monitor;
    this.journal = journal;
    this.clock = clock;
  }

  /** The modes that apply to an account that has none of its own. */
  public Ratchet global(PlatformReader reader) {
    return settings.ratchet(modes.global(), AccountModes.UNSET);
  }

  public Ratchet setGlobal(Operator operator, LegacyMode mode) {
    modes.setGlobal(mode);
    monitor.globalModeSet(mode);
    return global(operator);
  }

  public Ratchet of(PlatformReader reader, AccountId account) {
    return settings.ratchet(modes.global(), modes.of(accounts.get(account).id()));
  }

  public Ratchet set(Operator operator, AccountId accountId, LegacyMode mode) {
    AccountId account = accounts.getToChange(accountId).id();
    AuditEvent event =
        AuditEvent.by(operator, account, Action.LEGACY_MODE_SET, mode.code(), clock.instant());
    journal.recordAlways(event, () -> modes.setByService(account, mode));
    return settings.ratchet(modes.global(), modes.of(account));
  }
}
