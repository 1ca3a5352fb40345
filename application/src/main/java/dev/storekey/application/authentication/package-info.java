/**
 * Turns a credential into an Actor. Nothing else builds one. What can change is read from the store
 * on every call, which is why a revocation holds from the very next request.
 */
@NullMarked
package dev.storekey.application.authentication;

import org.jspecify.annotations.NullMarked;
