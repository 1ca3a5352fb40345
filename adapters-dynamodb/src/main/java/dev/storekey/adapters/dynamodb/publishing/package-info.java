/** Shops' links to Shopify. */
@NullMarked
package dev.storekey.adapters.dynamodb.publishing;

import org.jspecify.annotations.NullMarked;
