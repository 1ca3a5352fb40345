package dev.storekey.application.port.legacy;

import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

/** The legacy API keys that the platform has imported. */
public interface ImportedKeys {

  /**
   * Adds the key or, if its owner has it already, updates it as {@link ImportedKey#continuing}
   * does.
   *
   * @return the key as stored; empty if another account has it
   */
  Optional<Saved<ImportedKey>> put(ImportedKey key);

  /** Changes the key's scope if its owner and scope are still as {@code seen}; false otherwise. */
  boolean changeScope(LegacyKey seen, KeyScope scope);

  /** Removes the key if this account has it; false if it does not. */
  boolean remove(SystemAccountId owner, LegacyKeyId id);

  Optional<ImportedKey> find(LegacyKeyId id);

  /** Whether the key was removed, and has not been imported since. */
  boolean wasRemoved(LegacyKeyId id);

  /**
   * A page of an account's keys, in the order of {@link #positionOf}. For display only: recent
   * writes may be missing.
   */
  Page<ImportedKey> of(SystemAccountId owner, PageRequest page);

  static Position positionOf(ImportedKey imported) {
    return Position.newestFirst(imported.importedAt(), imported.key().id().value());
  }
}
