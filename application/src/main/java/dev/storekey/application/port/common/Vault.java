package dev.storekey.application.port.common;

import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Authenticated encryption, under a key that outlives the signing keys. */
public interface Vault {

  /**
   * {@code context} says what the secret is for. It is not stored, and must be given to open it.
   */
  Sealed seal(Secret secret, String context);

  /** Empty if it was sealed under another key or context, or has been altered. */
  Optional<Secret> open(Sealed sealed, String context);
}
