package dev.storekey.domain.audit;

import java.util.Locale;

/** What an {@link AuditEvent} says was done. */
public enum Action {
  ACCOUNT_PROVISIONED,
  ACCOUNT_MOVED,
  MEMBER_ADDED,
  MEMBER_CHANGED,
  MEMBER_REMOVED,
  SHOP_ADDED,
  SHOP_CHANGED,
  SHOP_REMOVED,
  SESSION_STARTED,
  SESSION_RENEWED,
  SESSION_ENDED,
  TOKEN_CREATED,
  TOKEN_REVOKED,
  LEGACY_KEY_IMPORTED,
  LEGACY_KEY_REMOVED,
  LEGACY_MODE_SET;

  /** As in {@code token.created}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
  }
}
