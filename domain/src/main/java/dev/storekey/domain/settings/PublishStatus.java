package dev.storekey.domain.settings;

import java.util.Locale;

/** The status of publishing a shop's live settings to Shopify. */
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
