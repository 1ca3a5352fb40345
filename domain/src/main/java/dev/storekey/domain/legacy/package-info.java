/**
 * The old, shared API keys: the modes that retire them step by step, and the usage reports that
 * show when the next step is safe.
 */
@NullMarked
package dev.storekey.domain.legacy;

import org.jspecify.annotations.NullMarked;
