package dev.storekey.application.port;

import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** A source of legacy keys. */
@FunctionalInterface
public interface LegacyKeys {

  /**
   * The key, if this source vouches for it now; empty for anything else.
   *
   * @throws Refusal {@code upstream_unavailable} if it cannot tell
   */
  Optional<LegacyKey> recognise(Secret credential);

  default LegacyKeys orElse(LegacyKeys other) {
    return credential -> recognise(credential).or(() -> other.recognise(credential));
  }
}
