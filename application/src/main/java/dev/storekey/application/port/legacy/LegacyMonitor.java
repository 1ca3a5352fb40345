package dev.storekey.application.port.legacy;

import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;

/** Tells the operator of requests with legacy API keys as they happen. It must not block. */
public interface LegacyMonitor {

  void used(AccountId account, LegacyKey key, LegacyMode mode);

  void readKeyWrote(AccountId account, LegacyKey key);

  /**
   * Reports a change of the global mode, which belongs to no account and so is in no audit trail.
   */
  void globalModeSet(LegacyMode mode);
}
