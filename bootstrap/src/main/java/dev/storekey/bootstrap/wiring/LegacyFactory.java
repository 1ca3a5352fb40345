package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.controller.ControllerKeys;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.legacy.BufferedLegacyUsage;
import dev.storekey.application.legacy.DetectLegacyKeys;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.legacy.TurnRatchet;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.logging.LegacyMetrics;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.legacy.RatchetSettings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Legacy API keys: imported keys and the Controller's, their mode, and recording their use. */
@Factory
@Import(classes = {ManageImportedKeys.class, OverseeLegacyKeys.class, TurnRatchet.class})
final class LegacyFactory {

  @Singleton
  RecogniseLegacyKey recognise(Optional<ControllerKeys> controller) {
    return RecogniseLegacyKey.among(controller.stream().toList());
  }

  @Singleton
  DetectLegacyKeys detect(
      ImportedKeys keys, LegacyUsage usage, Optional<ControllerKeys> controller) {
    return new DetectLegacyKeys(keys, usage, controller.isPresent());
  }

  @Singleton
  RatchetSettings ratchet(Settings settings) {
    return settings.legacy().ratchet();
  }

  @Singleton
  LegacyUsage usage(Store store, Background background) {
    BufferedLegacyUsage usage = new BufferedLegacyUsage(store.legacyUsage(), store.accounts());
    background.everyAndAtClose(
        BufferedLegacyUsage.FLUSH_EVERY, "Recording the use of legacy keys", usage::flush);
    return usage;
  }

  @Singleton
  LegacyMonitor monitor(MeterRegistry metrics) {
    return new LegacyMetrics(metrics);
  }
}
