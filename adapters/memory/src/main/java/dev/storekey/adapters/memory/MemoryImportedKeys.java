package dev.storekey.adapters.memory;

import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

final class MemoryImportedKeys implements ImportedKeys {
  private final Table<LegacyKeyId, ImportedKey> keys = new Table<>();
  private final Set<LegacyKeyId> everAdded = ConcurrentHashMap.newKeySet();

  @Override
  public synchronized Optional<Saved<ImportedKey>> put(ImportedKey key) {
    LegacyKeyId id = key.key().id();
    if (keys.add(id, key)) {
      everAdded.add(id);
      return Optional.of(new Saved<>(key, true));
    }
    boolean own =
        keys.updateIf(
            id, stored -> stored.key().owner().equals(key.key().owner()), key::continuing);
    return find(id).filter(any -> own).map(stored -> new Saved<>(stored, false));
  }

  @Override
  public synchronized boolean changeScope(LegacyKey seen, KeyScope scope) {
    return keys.updateIf(
        seen.id(), stored -> stored.key().equals(seen), stored -> stored.withScope(scope));
  }

  @Override
  public synchronized boolean remove(SystemAccountId owner, LegacyKeyId id) {
    return keys.removeIf(
        stored -> stored.key().id().equals(id) && stored.key().owner().equals(owner));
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

  void erase(Account account) {
    keys.removeIf(stored -> stored.key().owner().equals(account.systemId()));
  }

  @Override
  public boolean wasRemoved(LegacyKeyId id) {
    return everAdded.contains(id) && find(id).isEmpty();
  }
}
