package dev.storekey.application.port.legacy;

import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** A source of legacy keys. */
@FunctionalInterface
public interface LegacyKeys {

  /**
   * The key, if this source currently accepts the credential; empty otherwise.
   *
   * @throws Refusal {@code upstream_unavailable} if the source gives no usable answer
   */
  Optional<LegacyKey> recognise(Secret credential);

  /** Does the quick first part of {@link #recognise}. */
  default Examination<Optional<LegacyKey>> examine(Secret credential) {
    return new Examination<>(Effort.WAITING, () -> recognise(credential));
  }
}
