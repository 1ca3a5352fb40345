/** The old, shared API keys: the ratchet that retires them, and the evidence for turning it. */
@NullMarked
package dev.storekey.domain.legacy;

import org.jspecify.annotations.NullMarked;
