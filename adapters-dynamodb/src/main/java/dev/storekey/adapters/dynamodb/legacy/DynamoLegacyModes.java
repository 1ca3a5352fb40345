package dev.storekey.adapters.dynamodb.legacy;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public record DynamoLegacyModes(Table table) implements LegacyModes {
  private static final String BY_SERVICE = "by_service";
  private static final String BY_OWNER = "by_owner";

  private static final String UNSET = LegacyMode.ALLOW.name();

  public static final Mapping<Stored.Modes> MAPPING =
      LegacyMappings.MODES.storedAs(
          Layout.SAME
              .deriving("account_id", Partition.LEGACY_MODE::idIn)
              .omitting(BY_SERVICE, UNSET)
              .omitting(BY_OWNER, UNSET));

  public static final Mapping<Stored.GlobalMode> GLOBAL =
      LegacyMappings.GLOBAL_MODE.storedAs(Layout.SAME.renaming("mode", BY_SERVICE));

  @Override
  public Optional<LegacyMode> global() {
    return table.get(Key.GLOBAL_LEGACY_MODE).map(item -> GLOBAL.read(item).mode());
  }

  @Override
  public void setGlobal(LegacyMode mode) {
    table.write(new Write(BY_SERVICE, Key.GLOBAL_LEGACY_MODE).set(BY_SERVICE, mode.name()));
  }

  @Override
  public AccountModes of(AccountId account) {
    return read(table.get(Key.legacyModesOf(account)));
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

  public static AccountModes read(Optional<Item> item) {
    return item.map(MAPPING::read).map(Stored.Modes::modes).orElse(AccountModes.UNSET);
  }
}
