package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

record MemoryImportedKeys(
    Table<LegacyKeyId, ImportedKey> keys, Table<LegacyKeyId, Stored.RemovedKey> removed)
    implements ImportedKeys {

  @Override
  public synchronized Optional<Saved<ImportedKey>> put(ImportedKey key) {
    LegacyKeyId id = key.key().id();
    if (keys.add(id, key)) {
      removed.remove(id);
      return Optional.of(new Saved<>(key, true));
    }

    boolean own =
        keys.updateIf(
            id, stored -> stored.key().owner().equals(key.key().owner()), key::continuing);
    return find(id).filter(any -> own).map(stored -> new Saved<>(stored, false));
  }

  @Override
  public boolean changeScope(LegacyKey seen, KeyScope scope) {
    return keys.updateIf(
        seen.id(), stored -> stored.key().equals(seen), stored -> stored.withScope(scope));
  }

  @Override
  public synchronized boolean remove(SystemAccountId owner, LegacyKeyId id) {
    boolean found =
        keys.removeIf(stored -> stored.key().id().equals(id) && stored.key().owner().equals(owner));
    if (found) {
      restore(new Stored.RemovedKey(id, owner));
    }
    return found;
  }

  @Override
  public Optional<ImportedKey> find(LegacyKeyId id) {
    return keys.find(id);
  }

  @Override
  public Page<ImportedKey> of(SystemAccountId owner, PageRequest page) {
    return page.cut(
        keys.where(stored -> stored.key().owner().equals(owner)), ImportedKeys::positionOf);
  }

  @Override
  public synchronized boolean wasRemoved(LegacyKeyId id) {
    return removed.find(id).isPresent();
  }

  void restore(Stored.RemovedKey key) {
    removed.put(key.key(), key);
  }
}
