package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("legacy_modes")
public record LegacyModeRow(@Id String accountId, String byService, String byOwner) {
  /** The {@code account_id} of the row whose {@code by_service} is the global mode. */
  public static final String GLOBAL = "";

  public static final RowMapping<Stored.Modes, LegacyModeRow> MAPPING =
      new RowMapping<>(LegacyMappings.MODES, LegacyModeRow.class);

  public static final Mapping<Stored.GlobalMode> GLOBAL_MAPPING =
      LegacyMappings.GLOBAL_MODE.storedAs(Layout.SAME.renaming("mode", "by_service"));

  static final PointRead<AccountModes> BY_ACCOUNT =
      MAPPING.where("account_id = ?").map(Stored.Modes::modes);

  public static final PointRead<AccountModes> BY_SYSTEM_ID =
      MAPPING
          .where("account_id = (SELECT account_id FROM accounts WHERE system_account_id = ?)")
          .map(Stored.Modes::modes);

  public static final PointRead<LegacyMode> GLOBAL_MODE =
      BY_ACCOUNT.as(GLOBAL_MAPPING::read).map(Stored.GlobalMode::mode);
}
