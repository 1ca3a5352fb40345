/** Posting audit events to the platform, by the Standard Webhooks specification. */
@NullMarked
package dev.storekey.adapters.webhooks;

import org.jspecify.annotations.NullMarked;
