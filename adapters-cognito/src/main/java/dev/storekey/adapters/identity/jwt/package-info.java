/** Verifying the JWTs of an outside issuer: its keys, its signatures and its names. */
@NullMarked
package dev.storekey.adapters.identity.jwt;

import org.jspecify.annotations.NullMarked;
