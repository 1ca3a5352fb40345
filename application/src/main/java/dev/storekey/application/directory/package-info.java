/**
 * Mirrors an outside directory into the store whenever a person signs in, so that requests read
 * only the store.
 */
@NullMarked
package dev.storekey.application.directory;

import org.jspecify.annotations.NullMarked;
