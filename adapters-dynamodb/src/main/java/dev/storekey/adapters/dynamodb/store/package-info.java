/** What concerns the whole store: its format, heartbeats, dumps, and the erasure of an account. */
@NullMarked
package dev.storekey.adapters.dynamodb.store;

import org.jspecify.annotations.NullMarked;
