/**
 * Copies a person's memberships from an external directory into the store whenever they sign in, so
 * that other requests read only the store.
 */
@NullMarked
package dev.storekey.application.directory;

import org.jspecify.annotations.NullMarked;
