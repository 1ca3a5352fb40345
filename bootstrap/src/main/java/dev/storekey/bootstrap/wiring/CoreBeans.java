package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.keys.Es256SessionJwts;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.SessionJwts;
import dev.storekey.application.port.Store;
import dev.storekey.bootstrap.logging.ChangeLog;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Entropy;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;

/** What the use cases need besides the stores. */
@Factory
public final class CoreBeans {

  /** In milliseconds, which is what every store keeps. */
  public static final InstantSource CLOCK =
      InstantSource.tick(InstantSource.system(), Duration.ofMillis(1));

  @Singleton
  @Primary // The framework has one too.
  InstantSource clock() {
    return CLOCK;
  }

  @Singleton
  Policy policy(Settings settings) {
    return settings.guard().policy();
  }

  @Singleton
  ScopeRegistry scopeRegistry(Policy policy) {
    return policy.scopes();
  }

  @Singleton
  RoleScopes roleScopes(Policy policy) {
    return policy.roles();
  }

  @Singleton
  SessionLifetimes lifetimes(Settings settings) {
    return settings.sessions().lifetimes();
  }

  @Singleton
  Entropy entropy() {
    return new SecureRandom()::nextBytes;
  }

  @Singleton
  SessionJwts sessionJwts(LiveKeys keys, Settings settings) {
    return new Es256SessionJwts(keys, settings.sessions().issuer());
  }

  @Singleton
  DataKeys dataKeys(LiveKeys keys) {
    return keys.dataKeys();
  }

  @Singleton
  ChainKey chainKey(DataKeys keys) {
    return keys.macFor("audit")::apply;
  }

  @Singleton
  RefreshCookie.Key refreshKey(DataKeys keys) {
    return keys.macFor("refresh cookie")::apply;
  }

  @Singleton
  Journal journal(Store store, ChainKey key) {
    return new ChainedJournal(store, key, ChangeLog::write);
  }

  @Singleton
  PrometheusMeterRegistry metrics() {
    PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    return registry;
  }
}
