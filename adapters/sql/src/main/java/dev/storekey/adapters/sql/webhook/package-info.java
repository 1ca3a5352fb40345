/** Webhooks that are waiting, and those that were skipped. */
@NullMarked
package dev.storekey.adapters.sql.webhook;

import org.jspecify.annotations.NullMarked;
