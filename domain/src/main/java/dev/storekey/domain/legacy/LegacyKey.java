package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.SystemAccountId;

/** A legacy API key that has been recognised, as an imported key or by an external service. */
public record LegacyKey(LegacyKeyId id, SystemAccountId owner, KeyScope scope) {}
