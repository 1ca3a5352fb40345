package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.adapters.keys.KeyRingSource;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.bootstrap.settings.Name;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A key ring whose errors name the setting that chose it.
 *
 * @param place the file or the secret, for messages
 */
public record ConfiguredKeyRing(KeyRingSource source, Name setting, String place) {
  /** Generates a key ring. Returns false, and changes nothing, if one already exists. */
  public boolean generateIfMissing() {
    return namingSettingOnFailure(
        () -> source.read().isEmpty() && source.create(KeyRing.generate()));
  }

  /** Reads the ring; empty only if {@code mayBeMissing}. */
  public Optional<KeyRing> read(boolean mayBeMissing) {
    return namingSettingOnFailure(
        () -> mayBeMissing ? source.read() : Optional.of(source.require()));
  }

  LiveKeys open(InstantSource clock) {
    return namingSettingOnFailure(() -> new LiveKeys(source, Es256.fastest(), clock));
  }

  private <T> T namingSettingOnFailure(Supplier<T> step) {
    try {
      return step.get();
    } catch (KeyRingException e) {
      throw setting.wrong("(" + place + ") " + e.getMessage(), e);
    }
  }
}
