package dev.storekey.client.micronaut;

import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import io.micronaut.multitenancy.tenantresolver.TenantResolver;
import jakarta.inject.Singleton;
import java.io.Serializable;

/**
 * Makes the caller's schema the tenant of Micronaut Multitenancy, if the application has that
 * module.
 */
@Singleton
@Primary
@Requires(classes = TenantResolver.class)
final class CallerTenant implements TenantResolver {
  @Override
  public Serializable resolveTenantIdentifier() {
    return Callers.currentSchema();
  }
}
