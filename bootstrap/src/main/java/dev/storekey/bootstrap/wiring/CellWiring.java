package dev.storekey.bootstrap.wiring;

import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.controller.CellFields;
import dev.storekey.adapters.controller.Cells;
import dev.storekey.adapters.controller.ControllerKeys;
import dev.storekey.adapters.controller.KeyCipher;
import dev.storekey.bootstrap.settings.CellSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Upstream;

/** What Storekey asks of the platform's cells. */
public final class CellWiring {
  private CellWiring() {}

  /** Reads the secrets now, so that a missing one stops start-up rather than a request. */
  public static void add(Parts parts, Settings settings, Aws aws) {
    Cells cells =
        new Cells(
            settings.cells().stream().collect(toMap(CellSettings::id, cell -> cellOf(cell, aws))));
    parts.bean(new CellFields(cells));
    String secretName = settings.legacy().cipherSecretName();
    if (secretName != null) {
      parts.bean(
          new ControllerKeys(cipher(aws, secretName), cells, aws.signer(), Upstream.TIMEOUT));
    }
  }

  private static Cells.Cell cellOf(CellSettings cell, Aws aws) {
    String keyName = cell.dataPlaneKeyName();
    if (keyName == null) {
      return new Cells.Cell(cell.url(), cell.region(), null);
    }
    String key = aws.secret(cell.dataPlaneKeySetting(), keyName).reveal().strip();
    if (!key.matches("[ -~]+")) {
      throw cell.dataPlaneKeySetting().wrong("names a secret that is not one line of ASCII");
    }
    return new Cells.Cell(cell.url(), cell.region(), new Secret(key));
  }

  private static KeyCipher cipher(Aws aws, String secretName) {
    Setting setting = Setting.STOREKEY_LEGACY_KEY_SECRET_NAME;
    Secret secret = aws.secret(setting, secretName);
    try {
      return new KeyCipher(secret);
    } catch (IllegalArgumentException e) {
      throw setting.wrong("names a secret that " + e.getMessage());
    }
  }
}
