package dev.storekey.bootstrap.settings;

import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settings for the legacy API keys.
 *
 * @param cipherSecretName the name of the secret that decrypts the Controller's API keys; null if
 *     those keys are not in use
 */
public record LegacySettings(RatchetSettings ratchet, @Nullable String cipherSecretName) {

  static LegacySettings read(Variables variables, List<CellSettings> cells) {
    Optional<String> secretName = variables.text(Setting.STOREKEY_LEGACY_KEY_SECRET_NAME);
    if (secretName.isPresent() && cells.isEmpty()) {
      throw Setting.STOREKEY_LEGACY_KEY_SECRET_NAME.wrong(
          "needs a cell to validate keys at; set STOREKEY_CELLS_<ID>_URL");
    }
    RatchetSettings ratchet =
        new RatchetSettings(
            variables
                .choice(Setting.STOREFRONT_LEGACY_KEYS, LegacyMode.class)
                .orElse(LegacyMode.ALLOW),
            variables.choice(Setting.STOREKEY_LEGACY_KEYS_OVERRIDE, LegacyMode.class).orElse(null));
    return new LegacySettings(ratchet, secretName.orElse(null));
  }
}
