/** Expiring values and look-ups, which several concepts use. */
@NullMarked
package dev.storekey.adapters.dynamodb.common;

import org.jspecify.annotations.NullMarked;
