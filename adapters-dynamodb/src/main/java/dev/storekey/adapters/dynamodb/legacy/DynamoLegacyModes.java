package dev.storekey.adapters.dynamodb.legacy;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public final class DynamoLegacyModes implements LegacyModes {
  private static final String BY_SERVICE = "by_service";
  private static final String BY_OWNER = "by_owner";

  private final Table table;

  public DynamoLegacyModes(Table table) {
    this.table = table;
  }

  @Override
  public Optional<LegacyMode> global() {
    return table.get(Key.GLOBAL_LEGACY_MODE).map(item -> mode(item, BY_SERVICE));
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    table.write(new Write(BY_SERVICE, Key.GLOBAL_LEGACY_MODE).set(BY_SERVICE, mode.name()));
  }

  @Override
  public AccountModes of(AccountId account) {
    return table
        .get(Key.legacyModesOf(account))
        .map(DynamoLegacyModes::read)
        .orElse(AccountModes.UNSET);
  }

  @Override
  public void setByService(AccountId account, LegacyMode mode) {
    table.write(
        new Write(BY_SERVICE, Key.legacyModesOf(account))
            .set(BY_SERVICE, mode.name())
            .remove(BY_OWNER));
  }

  @Override
  public void setByOwner(Permit permit, LegacyMode mode) {
    table.write(
        new Write(BY_OWNER, Key.legacyModesOf(permit.tenant().accountId()))
            .set(BY_OWNER, mode.name()));
  }

  public void restore(AccountId account, AccountModes modes) {
    table.write(
        new Write("put", Key.legacyModesOf(account))
            .set(BY_SERVICE, modes.byService().name())
            .set(BY_OWNER, modes.byOwner().name()));
  }

  public static AccountModes read(Item item) {
    return new AccountModes(mode(item, BY_SERVICE), mode(item, BY_OWNER));
  }

  private static LegacyMode mode(Item item, String name) {
    return item.has(name) ? LegacyMode.valueOf(item.text(name)) : LegacyMode.ALLOW;
  }
}
