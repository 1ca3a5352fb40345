/**
 * CLI tokens: scoped, shop-bound, expiring credentials for scripts, and the format they are written
 * in.
 */
@NullMarked
package dev.storekey.domain.token;

import org.jspecify.annotations.NullMarked;
