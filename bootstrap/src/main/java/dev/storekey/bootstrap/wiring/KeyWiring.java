package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.FixedKeyRing;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.adapters.keys.KeyRingSecret;
import dev.storekey.adapters.keys.KeyRingSource;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.StoreSettings;
import java.nio.file.Files;
import java.time.InstantSource;
import java.util.function.Supplier;

/** The key ring that the settings name. If it cannot be had, there is no other. */
public final class KeyWiring {
  private final KeySettings settings;
  private final KeyRingSource source;

  public KeyWiring(KeySettings settings, Aws aws) {
    this.settings = settings;
    if (settings instanceof KeySettings.InSecretsManager secret) {
      source = new KeyRingSecret(aws.secrets(), secret.name());
    } else if (settings instanceof KeySettings.InVariable variable) {
      source = new FixedKeyRing(variable.document());
    } else {
      source = new KeyFile(((KeySettings.InFile) settings).file());
    }
  }

  /**
   * Whether a missing ring may be made unasked. In production that is only for a new embedded
   * store: nodes that share a store would each make their own, and a store in use has lost its own.
   */
  public static boolean mayGenerate(Settings settings) {
    boolean newAndAlone =
        settings.store() instanceof StoreSettings.Embedded embedded
            && Files.notExists(embedded.file());
    return settings.keys() instanceof KeySettings.InFile
        && (newAndAlone || !settings.environment().isProduction());
  }

  /** Makes a ring; false if there is one, which is left as it is. */
  public boolean generateIfMissing() {
    return naming(() -> source.read().isEmpty() && source.create(KeyRing.generate()));
  }

  public LiveKeys open(InstantSource clock) {
    return naming(() -> new LiveKeys(source, Es256.fastest(), clock));
  }

  /** The file or the secret, for a message. */
  public String place() {
    if (settings instanceof KeySettings.InSecretsManager secret) {
      return "the secret " + secret.name();
    }
    return settings instanceof KeySettings.InFile inFile
        ? inFile.file().toString()
        : "the environment";
  }

  private <T> T naming(Supplier<T> step) {
    try {
      return step.get();
    } catch (KeyRingException e) {
      throw settings.setting().wrong("(" + place() + ") " + e.getMessage());
    }
  }
}
