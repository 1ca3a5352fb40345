/**
 * HTTP calls to other services. It is a library for the adapters that call out, not an adapter: it
 * implements no port.
 */
@NullMarked
package dev.storekey.upstream;

import org.jspecify.annotations.NullMarked;
