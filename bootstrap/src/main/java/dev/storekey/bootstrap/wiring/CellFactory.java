package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.controller.CellFields;
import dev.storekey.adapters.controller.Cells;
import dev.storekey.adapters.controller.ControllerKeys;
import dev.storekey.adapters.controller.KeyCipher;
import dev.storekey.adapters.controller.SigV4;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.adapters.keys.SecretsManager;
import dev.storekey.bootstrap.settings.CellSettings;
import dev.storekey.bootstrap.settings.Name;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Upstream;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/**
 * Clients for the platform's cells. Their secrets are read at start-up, so that a missing secret
 * stops the server from starting.
 */
@Factory
final class CellFactory {

  private final BeanProvider<SecretsManager> secrets;

  CellFactory(BeanProvider<SecretsManager> secrets) {
    this.secrets = secrets;
  }

  @Singleton
  Cells cells(Settings settings) {
    return new Cells(settings.cells().stream().collect(toMap(CellSettings::id, this::cellOf)));
  }

  @Singleton
  CellFields indexFields(Cells cells) {
    return new CellFields(cells);
  }

  @Singleton
  @Requires(property = Contexts.CONTROLLER_KEYS, value = "true")
  ControllerKeys controllerKeys(Settings settings, Cells cells, SigV4 signer) {
    return new ControllerKeys(
        cipher(requireNonNull(settings.legacy().cipherSecretName())),
        cells,
        signer,
        Upstream.TIMEOUT);
  }

  private Cells.Cell cellOf(CellSettings cell) {
    String keyName = cell.dataPlaneKeyName();
    if (keyName == null) {
      return new Cells.Cell(cell.url(), cell.region(), null);
    }
    String key = secret(cell.dataPlaneKeySetting(), keyName).reveal().strip();
    if (!key.matches("[ -~]+")) {
      throw cell.dataPlaneKeySetting().wrong("names a secret that is not one line of ASCII");
    }
    return new Cells.Cell(cell.url(), cell.region(), new Secret(key));
  }

  private KeyCipher cipher(String secretName) {
    Setting setting = Setting.STOREKEY_LEGACY_KEY_SECRET_NAME;
    Secret secret = secret(setting, secretName);
    try {
      return new KeyCipher(secret);
    } catch (IllegalArgumentException e) {
      throw setting.wrong("names a secret that " + e.getMessage());
    }
  }

  private Secret secret(Name setting, String name) {
    try {
      return secrets
          .get()
          .read(name)
          .orElseThrow(() -> setting.wrong("names a secret that does not exist, or has no value"));
    } catch (KeyRingException e) {
      throw setting.wrong("names a secret that " + e.getMessage(), e);
    }
  }
}
