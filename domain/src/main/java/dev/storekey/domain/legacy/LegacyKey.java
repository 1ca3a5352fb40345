package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.SystemAccountId;

/** A legacy key that one of the sources has recognised. */
public record LegacyKey(LegacyKeyId id, SystemAccountId owner, KeyScope scope) {}
