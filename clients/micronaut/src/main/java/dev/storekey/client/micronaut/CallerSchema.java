package dev.storekey.client.micronaut;

import io.micronaut.context.annotation.Requires;
import io.micronaut.data.runtime.multitenancy.SchemaTenantResolver;
import jakarta.inject.Singleton;

/** Makes Micronaut Data's repositories use the caller's schema. */
@Singleton
@Requires(classes = SchemaTenantResolver.class)
@Requires(property = CallerSchema.MODE, pattern = CallerSchema.BY_SCHEMA)
final class CallerSchema implements SchemaTenantResolver {
  static final String MODE = "micronaut.data.multi-tenancy.mode";
  static final String BY_SCHEMA = "(?i)schema";

  @Override
  public String resolveTenantSchemaName() {
    return Callers.currentSchema();
  }
}
