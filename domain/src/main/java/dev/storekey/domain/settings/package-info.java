/**
 * The settings that drive a storefront: a live record and a staged one for each theme, each with an
 * append-only history.
 */
@NullMarked
package dev.storekey.domain.settings;

import org.jspecify.annotations.NullMarked;
