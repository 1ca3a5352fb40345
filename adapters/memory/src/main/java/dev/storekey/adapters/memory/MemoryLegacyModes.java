package dev.storekey.adapters.memory;

import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

record MemoryLegacyModes(
    Table<String, Stored.GlobalMode> globalMode, Table<AccountId, Stored.Modes> accounts)
    implements LegacyModes {
  private static final String ONLY = "";

  @Override
  public Optional<LegacyMode> global() {
    return globalMode.find(ONLY).map(Stored.GlobalMode::mode);
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    globalMode.put(ONLY, new Stored.GlobalMode(mode));
  }

  @Override
  public AccountModes of(AccountId account) {
    return accounts.find(account).map(Stored.Modes::modes).orElse(AccountModes.UNSET);
  }

  @Override
  public void setByService(AccountId account, LegacyMode mode) {
    restore(new Stored.Modes(account, new AccountModes(mode, LegacyMode.ALLOW)));
  }

  @Override
  public synchronized void setByOwner(Permit permit, LegacyMode mode) {
    AccountId account = permit.tenant().accountId();
    restore(new Stored.Modes(account, new AccountModes(of(account).byService(), mode)));
  }

  synchronized void restore(Stored.Modes modes) {
    accounts.put(modes.account(), modes);
  }
}
