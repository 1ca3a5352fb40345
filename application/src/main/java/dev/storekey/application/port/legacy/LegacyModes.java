package dev.storekey.application.port.legacy;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/**
 * The stored {@link LegacyMode}s, global and for each account. Authentication reads them only for a
 * request with a legacy key.
 */
public interface LegacyModes {

  /** The global mode; empty until it has been set. */
  Optional<LegacyMode> global();

  void setGlobal(LegacyMode mode);

  AccountModes of(AccountId account);

  /** Sets the platform's mode for the account, and clears the mode that an owner has set. */
  void setByService(AccountId account, LegacyMode mode);

  void setByOwner(Permit permit, LegacyMode mode);
}
