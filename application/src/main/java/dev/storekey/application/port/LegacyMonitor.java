package dev.storekey.application.port;

import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;

/** Tells the operator of legacy traffic as it happens. It must not block. */
public interface LegacyMonitor {

  void used(AccountId account, LegacyKey key, LegacyMode mode);

  void readKeyWrote(AccountId account, LegacyKey key);

  /** It concerns no one account, so it is in no audit trail. */
  void globalModeSet(LegacyMode mode);
}
