package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.shopify.AdminApi;
import dev.storekey.adapters.shopify.Publisher;
import dev.storekey.application.port.Shopify;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.application.settings.Defaults;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;

/** What the shops' settings need: defaults, and a way to Shopify. */
@Factory
final class SettingsBeans {

  @Singleton
  Defaults defaults(Settings settings) {
    return settings.shops().defaults();
  }

  @Singleton
  Shopify shopify(Settings settings, InstantSource clock) {
    return new AdminApi(settings.shops().shopify(), clock);
  }

  @Singleton
  Publisher publisher(PublishSettings publish) {
    return new Publisher(publish, Duration.ofSeconds(1));
  }
}
