package dev.storekey.testkit.server;

import dev.storekey.adapters.identity.signup.DisposableDomains;
import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.adapters.memory.UnreachableShopify;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.wiring.CoreFactory;
import dev.storekey.domain.policy.Policy;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Replaces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;

/** What a test decides in place of the settings, and what would reach a file or another machine. */
@Factory
final class Replacements {
  @Singleton
  @Replaces(Policy.class)
  Policy policy(InMemoryServer.TestSetup setup) {
    return setup.policy();
  }

  @Singleton
  @Primary
  @Replaces(bean = InstantSource.class, factory = CoreFactory.class)
  InstantSource clock(InMemoryServer.TestSetup setup) {
    return InstantSource.tick(setup.clock(), Duration.ofMillis(1));
  }

  @Singleton
  @Replaces(IdentityProvider.class)
  IdentityProvider identityProvider() {
    return new TrustingProvider();
  }

  @Singleton
  Store store(InMemoryServer.TestSetup setup) {
    return setup.store();
  }

  @Singleton
  @Replaces(Shopify.class)
  Shopify shopify() {
    return new UnreachableShopify();
  }

  /** The faster provider of signatures would unpack a library to a file. */
  @Singleton
  @Replaces(LiveKeys.class)
  LiveKeys keys(InstantSource clock) {
    return new LiveKeys(new KeyRingInMemory(), Es256.jdk(), clock);
  }

  @Singleton
  Groups groups() {
    return Groups.NONE;
  }

  @Singleton
  BlockedDomains blockedDomains() {
    return new DisposableDomains(List.of());
  }
}
