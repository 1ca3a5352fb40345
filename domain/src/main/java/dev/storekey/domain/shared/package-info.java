/**
 * The types that every other package uses: ids that validate themselves, secrets that cannot be
 * printed, and the closed set of reasons for refusal.
 */
@NullMarked
package dev.storekey.domain.shared;

import org.jspecify.annotations.NullMarked;
