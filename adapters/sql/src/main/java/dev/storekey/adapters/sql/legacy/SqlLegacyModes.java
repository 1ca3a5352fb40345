package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public final class SqlLegacyModes implements LegacyModes {
  public static final String GLOBAL = "";

  private final Sql sql;
  private final LegacyModeRows rows;

  public SqlLegacyModes(Sql sql, LegacyModeRows rows) {
    this.sql = sql;
    this.rows = rows;
  }

  @Override
  public Optional<LegacyMode> global() {
    return find(GLOBAL).map(AccountModes::byService);
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    sql.write(() -> rows.setByService(GLOBAL, mode.name()));
  }

  @Override
  public AccountModes of(AccountId account) {
    return find(account.value()).orElse(AccountModes.UNSET);
  }

  @Override
  public void setByService(AccountId account, LegacyMode mode) {
    sql.write(() -> rows.setByService(account.value(), mode.name()));
  }

  @Override
  public void setByOwner(Permit permit, LegacyMode mode) {
    sql.write(() -> rows.setByOwner(permit.tenant().accountId().value(), mode.name()));
  }

  private Optional<AccountModes> find(String key) {
    return sql.read(LegacyModeRow.BY_ACCOUNT, key).map(LegacyModeRow::toDomain);
  }
}
