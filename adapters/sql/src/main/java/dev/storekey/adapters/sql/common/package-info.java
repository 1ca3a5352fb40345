/** Expiring values and look-ups, which several concepts use. */
@NullMarked
package dev.storekey.adapters.sql.common;

import org.jspecify.annotations.NullMarked;
