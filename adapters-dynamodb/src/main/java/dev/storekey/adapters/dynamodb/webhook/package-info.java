/** Webhooks that are waiting, and those that were skipped. */
@NullMarked
package dev.storekey.adapters.dynamodb.webhook;

import org.jspecify.annotations.NullMarked;
