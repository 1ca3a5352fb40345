package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.load.MemoryBudget;
import dev.storekey.application.health.CheckReadiness;
import dev.storekey.application.health.ReadMetrics;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.shared.Entropy;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;

/** The clock, randomness, metrics and background work, which all features share. */
@Factory
@Import(classes = {CheckReadiness.class})
public final class CoreFactory {

  /** The system clock truncated to milliseconds, which is the precision of every store. */
  public static final InstantSource CLOCK =
      InstantSource.tick(InstantSource.system(), Duration.ofMillis(1));

  @Singleton
  @Primary // Micronaut defines an InstantSource bean too.
  InstantSource clock() {
    return CLOCK;
  }

  @Singleton
  Entropy entropy() {
    return new SecureRandom()::nextBytes;
  }

  @Singleton
  Background background() {
    return new Background();
  }

  @Singleton
  WebSettings webSettings(Settings settings) {
    return settings.web();
  }

  @Singleton
  PublicUrl publicUrl(Settings settings) {
    return new PublicUrl(settings.listen().publicUrl());
  }

  @Singleton
  PrometheusMeterRegistry metrics() {
    PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    return registry;
  }

  @Singleton
  ReadMetrics readMetrics(PrometheusMeterRegistry metrics) {
    return new ReadMetrics(metrics::scrape);
  }

  /** A third of the heap. The cache of facts takes up to a fifth. */
  @Singleton
  MemoryBudget memoryBudget() {
    return new MemoryBudget(Runtime.getRuntime().maxMemory() / 3);
  }
}
