/** Shops' links to Shopify. */
@NullMarked
package dev.storekey.adapters.sql.publishing;

import org.jspecify.annotations.NullMarked;
