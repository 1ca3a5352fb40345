/** CLI tokens: scoped, shop-bound, expiring credentials for scripts, and their text format. */
@NullMarked
package dev.storekey.domain.token;

import org.jspecify.annotations.NullMarked;
