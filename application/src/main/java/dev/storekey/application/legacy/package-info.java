/** Importing the old API keys, watching their use, and turning the ratchet that retires them. */
@NullMarked
package dev.storekey.application.legacy;

import org.jspecify.annotations.NullMarked;
