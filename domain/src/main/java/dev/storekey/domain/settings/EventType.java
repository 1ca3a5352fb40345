package dev.storekey.domain.settings;

import java.util.Locale;

/** How a version came about. */
public enum EventType {
  SAVE,
  DEPLOY,
  ROLLBACK,
  RESTORE,
  DELETE,
  IMPORT;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
