/**
 * The settings that drive a storefront: a live record and a staged one for each theme, each with a
 * history that only grows.
 */
@NullMarked
package dev.storekey.domain.settings;

import org.jspecify.annotations.NullMarked;
