/** Queueing what is to be mailed. */
@NullMarked
package dev.storekey.application.outbox;

import org.jspecify.annotations.NullMarked;
