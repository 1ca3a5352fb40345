/** Imported API keys, their use, and the legacy modes. */
@NullMarked
package dev.storekey.adapters.sql.legacy;

import org.jspecify.annotations.NullMarked;
