package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("legacy_modes")
public record LegacyModeRow(@Id String accountId, String byService, String byOwner) {

  public static final PointRead<LegacyModeRow> BY_ACCOUNT = where("account_id = ?");
  public static final PointRead<LegacyModeRow> BY_SYSTEM_ID =
      where("account_id = (SELECT account_id FROM accounts WHERE system_account_id = ?)");

  private static PointRead<LegacyModeRow> where(String condition) {
    return new PointRead<>(
        "account_id, by_service, by_owner",
        "legacy_modes WHERE " + condition,
        in -> new LegacyModeRow(in.text(), in.text(), in.text()));
  }

  public AccountModes toDomain() {
    return new AccountModes(LegacyMode.valueOf(byService), LegacyMode.valueOf(byOwner));
  }
}
