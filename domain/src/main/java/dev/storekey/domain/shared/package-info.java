/**
 * What every other package speaks in: ids that check themselves, secrets that cannot print, and the
 * closed set of refusals.
 */
@NullMarked
package dev.storekey.domain.shared;

import org.jspecify.annotations.NullMarked;
