/** Imported API keys, their use, and the legacy modes. */
@NullMarked
package dev.storekey.adapters.dynamodb.legacy;

import org.jspecify.annotations.NullMarked;
