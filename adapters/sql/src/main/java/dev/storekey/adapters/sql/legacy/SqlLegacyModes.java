package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public record SqlLegacyModes(Sql sql, LegacyModeRows rows) implements LegacyModes {

  @Override
  public Optional<LegacyMode> global() {
    return sql.read(LegacyModeRow.GLOBAL_MODE, LegacyModeRow.GLOBAL);
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    sql.write(() -> rows.setByService(LegacyModeRow.GLOBAL, mode.name()));
  }

  @Override
  public AccountModes of(AccountId account) {
    return sql.read(LegacyModeRow.BY_ACCOUNT, account.value()).orElse(AccountModes.UNSET);
  }

  @Override
  public void setByService(AccountId account, LegacyMode mode) {
    sql.write(() -> rows.setByService(account.value(), mode.name()));
  }

  @Override
  public void setByOwner(Permit permit, LegacyMode mode) {
    sql.write(() -> rows.setByOwner(permit.tenant().accountId().value(), mode.name()));
  }
}
