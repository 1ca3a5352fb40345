/** Publishes live settings to a shop's {@code search_settings} metafield. */
@NullMarked
package dev.storekey.adapters.shopify;

import org.jspecify.annotations.NullMarked;
