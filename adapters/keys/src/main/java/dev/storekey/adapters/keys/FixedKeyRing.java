package dev.storekey.adapters.keys;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** A read-only key ring given as text. It cannot be rotated. */
public record FixedKeyRing(Secret document) implements KeyRingSource {

  @Override
  public Optional<KeyRing> read() {
    return Optional.of(KeyRing.parse(document));
  }

  @Override
  public boolean create(KeyRing ring) {
    return false;
  }

  @Override
  public Optional<KeyRing> advanceTo(KeyRing next) {
    throw Reason.MANAGED_EXTERNALLY.because(
        "The keys come from STOREFRONT_SESSION_SIGNING_KEY, so they cannot be rotated. Use STOREKEY_KEY_FILE.");
  }
}
