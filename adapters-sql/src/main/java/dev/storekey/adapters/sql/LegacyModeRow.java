package dev.storekey.adapters.sql;

import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("legacy_modes")
record LegacyModeRow(@Id String accountId, String byService, String byOwner) {

  AccountModes toDomain() {
    return new AccountModes(LegacyMode.valueOf(byService), LegacyMode.valueOf(byOwner));
  }
}
