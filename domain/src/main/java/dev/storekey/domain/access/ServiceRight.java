package dev.storekey.domain.access;

import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Refusal;

/** What a service key may do. */
public enum ServiceRight implements Coded {
  METRICS,
  INTROSPECT,
  /** Looking at the platform's accounts, but not exporting one. */
  READ,
  /** Everything. */
  ADMIN;

  public static ServiceRight parse(String text) {
    return Coded.find(values(), text)
        .orElseThrow(
            () -> Refusal.invalid("rights", "must be among metrics, introspect, read, admin"));
  }
}
