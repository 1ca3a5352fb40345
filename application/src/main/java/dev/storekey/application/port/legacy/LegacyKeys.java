package dev.storekey.application.port.legacy;

import dev.storekey.application.port.common.Examination;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** A source of legacy keys. */
@FunctionalInterface
public interface LegacyKeys {
  /**
   * Begins to look for the key. The result is empty unless this source accepts the credential now.
   *
   * @throws Refusal {@code upstream_unavailable}, when it is finished, if the source gives no
   *     usable answer
   */
  Examination<Optional<LegacyKey>> examine(Secret credential);
}
