/** The one implementation of the rules of membership, which every store hands out. */
@NullMarked
package dev.storekey.application.membership;

import org.jspecify.annotations.NullMarked;
