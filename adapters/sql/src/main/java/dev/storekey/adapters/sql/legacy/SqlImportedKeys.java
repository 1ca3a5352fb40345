package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

public record SqlImportedKeys(Sql sql, PlainSql plain, ImportedKeyRows rows)
    implements ImportedKeys {

  @Override
  public Optional<Saved<ImportedKey>> put(ImportedKey imported) {
    String id = imported.key().id().value();
    String owner = imported.key().owner().value();
    return sql.write(
        () -> {
          if (plain.insertIfNew("legacy_keys", LegacyMappings.KEY, imported)) {
            rows.forgetRemoval(id);
            return Optional.of(new Saved<>(imported, true));
          }
          boolean own = rows.updateIfOwn(id, owner, imported.name()) > 0;
          return own
              ? find(imported.key().id()).map(stored -> new Saved<>(stored, false))
              : Optional.empty();
        });
  }

  @Override
  public boolean changeScope(LegacyKey seen, KeyScope scope) {
    return sql.changesARow(
        () ->
            rows.changeScope(
                seen.id().value(), seen.owner().value(), seen.scope().name(), scope.name()));
  }

  @Override
  public boolean remove(SystemAccountId owner, LegacyKeyId id) {
    return sql.changesARow(
        () ->
            rows.deleteByKeyIdAndSystemAccountId(id.value(), owner.value()) == 0
                ? 0
                : rows.noteRemoval(id.value(), owner.value()));
  }

  @Override
  public boolean wasRemoved(LegacyKeyId id) {
    return sql.read(() -> rows.countRemovals(id.value())) > 0;
  }

  @Override
  public Optional<ImportedKey> find(LegacyKeyId id) {
    return sql.read(ImportedKeyRow.BY_ID, id.value());
  }

  @Override
  public Page<ImportedKey> of(SystemAccountId owner, PageRequest page) {
    return page.cut(
        sql.read(rows::page, owner.value(), page).map(ImportedKeyRow.MAPPING::fromRow).toList(),
        ImportedKeys::positionOf);
  }
}
