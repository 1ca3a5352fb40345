package dev.storekey.domain.settings;

import dev.storekey.domain.shared.Coded;

/** The status of publishing a shop's live settings to Shopify. */
public enum PublishStatus implements Coded {
  /** There is nothing to publish, or nowhere to publish it. */
  NONE,
  PENDING,
  PUBLISHED,
  FAILED
}
