/** The table itself: its keys, items, index, conditional writes and lists. */
@NullMarked
package dev.storekey.adapters.dynamodb.table;

import org.jspecify.annotations.NullMarked;
