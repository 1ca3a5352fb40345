/** The numbered steps of {@code storekey migrate}, which rewrite an earlier release's items. */
@NullMarked
package dev.storekey.adapters.dynamodb.migration;

import org.jspecify.annotations.NullMarked;
