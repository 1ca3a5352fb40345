/** The receiver of webhooks, and the stores of what waits for it. */
@NullMarked
package dev.storekey.application.port.webhook;

import org.jspecify.annotations.NullMarked;
