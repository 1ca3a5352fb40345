package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.FixedKeyRing;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.adapters.keys.KeyRingSource;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.bootstrap.settings.KeySettings;
import java.time.InstantSource;

/** Opens the key ring that the settings name. If it cannot be had, there is no other. */
public final class KeyWiring {
  private KeyWiring() {}

  public static LiveKeys open(KeySettings settings, InstantSource clock) {
    KeyRingSource source = sourceOf(settings);
    try {
      if (source.read().isEmpty()) {
        source.create(KeyRing.generate());
      }
      return new LiveKeys(source, Es256.fastest(), clock);
    } catch (KeyRingException e) {
      throw settings.setting().wrong(where(settings) + e.getMessage());
    }
  }

  private static KeyRingSource sourceOf(KeySettings settings) {
    if (settings instanceof KeySettings.InVariable variable) {
      return new FixedKeyRing(variable.document());
    }
    return new KeyFile(((KeySettings.InFile) settings).file());
  }

  private static String where(KeySettings settings) {
    return settings instanceof KeySettings.InFile inFile ? "(" + inFile.file() + ") " : "";
  }
}
