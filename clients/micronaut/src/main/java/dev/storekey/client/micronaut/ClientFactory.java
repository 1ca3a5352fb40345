package dev.storekey.client.micronaut;

import dev.storekey.client.StorekeyClient;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.env.Environment;
import io.micronaut.context.exceptions.ConfigurationException;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;

/**
 * Makes the client from the {@code storekey} settings. An application can inject it, or replace it.
 */
@Factory
final class ClientFactory {
  private final StorekeyClient.Builder builder;

  ClientFactory(Environment settings) {
    builder =
        StorekeyClient.builder(
            read(
                settings,
                "storekey.url",
                URI.class,
                "Storekey's address, such as http://127.0.0.1:8080"));
    if (settings.containsProperty("storekey.timeout")) {
      builder.timeout(read(settings, "storekey.timeout", Duration.class, "a duration, such as 2s"));
    }
  }

  @Singleton
  StorekeyClient client() {
    return builder.build();
  }

  private static <T> T read(Environment settings, String name, Class<T> type, String what) {
    return settings
        .getProperty(name, type)
        .orElseThrow(() -> new ConfigurationException("Set " + name + " to " + what + "."));
  }
}
