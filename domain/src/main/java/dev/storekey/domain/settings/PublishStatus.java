package dev.storekey.domain.settings;

import java.util.Locale;

/** How far the live settings have got on their way to Shopify. */
public enum PublishStatus {
  /** There is nothing to publish, or nowhere to publish it. */
  NONE,
  PENDING,
  PUBLISHED,
  FAILED;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
