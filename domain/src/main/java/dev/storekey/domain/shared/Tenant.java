package dev.storekey.domain.shared;

/** The four identifiers by which the rest of a platform knows an account. */
public record Tenant(
    AccountId accountId, SystemAccountId systemAccountId, CellId cellId, TenantSchema schema) {}
