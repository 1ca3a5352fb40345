package dev.storekey.domain.settings;

import dev.storekey.domain.shared.Coded;

/** How a version came about. */
public enum EventType implements Coded {
  SAVE,
  DEPLOY,
  ROLLBACK,
  RESTORE,
  DELETE,
  IMPORT
}
