package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.keys.FixedKeyRing;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRingSecret;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.keys.SecretsManager;
import dev.storekey.bootstrap.settings.KeySettings;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** The key ring that the settings name. If it cannot be read, there is no fallback. */
@Factory
final class KeyFactory {

  @Singleton
  ConfiguredKeyRing keyRing(KeySettings settings, BeanProvider<SecretsManager> secrets) {
    if (settings instanceof KeySettings.InSecretsManager secret) {
      return new ConfiguredKeyRing(
          new KeyRingSecret(secrets.get(), secret.name()),
          settings.setting(),
          "the secret " + secret.name());
    }
    if (settings instanceof KeySettings.InVariable variable) {
      return new ConfiguredKeyRing(
          new FixedKeyRing(variable.document()), settings.setting(), "the given text");
    }
    Path file = ((KeySettings.InFile) settings).file();
    return new ConfiguredKeyRing(new KeyFile(file), settings.setting(), file.toString());
  }

  @Singleton
  LiveKeys liveKeys(ConfiguredKeyRing ring, @Nullable Settings settings, InstantSource clock) {
    if (settings != null && settings.mayGenerateKeys()) {
      ring.generateIfMissing();
    }
    return ring.open(clock);
  }

  @Singleton
  DataKeys dataKeys(LiveKeys keys) {
    return keys.dataKeys();
  }
}
