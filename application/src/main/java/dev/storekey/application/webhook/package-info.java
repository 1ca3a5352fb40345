/** Posting audit events to the platform. */
@NullMarked
package dev.storekey.application.webhook;

import org.jspecify.annotations.NullMarked;
