/** The key ring, where it is kept, and the ES256 session JWTs that it signs. */
@NullMarked
package dev.storekey.adapters.keys;

import org.jspecify.annotations.NullMarked;
