package dev.storekey.domain.shared;

/** The four names under which an account is known to the rest of a platform. */
public record Tenant(
    AccountId accountId, SystemAccountId systemAccountId, CellId cellId, TenantSchema schema) {}
