package dev.storekey.adapters.memory;

import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

final class MemoryLegacyModes implements LegacyModes {
  private final Map<AccountId, AccountModes> accounts = new HashMap<>();
  private volatile LegacyMode global;

  @Override
  public Optional<LegacyMode> global() {
    return Optional.ofNullable(global);
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    global = mode;
  }

  @Override
  public synchronized AccountModes of(AccountId account) {
    return accounts.getOrDefault(account, AccountModes.UNSET);
  }

  @Override
  public synchronized void setByService(AccountId account, LegacyMode mode) {
    accounts.put(account, new AccountModes(mode, LegacyMode.ALLOW));
  }

  @Override
  public synchronized void setByOwner(Permit permit, LegacyMode mode) {
    AccountId account = permit.tenant().accountId();
    accounts.put(account, new AccountModes(of(account).byService(), mode));
  }
}
