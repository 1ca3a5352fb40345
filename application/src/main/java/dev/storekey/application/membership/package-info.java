/** The single implementation of the membership rules, which every store uses. */
@NullMarked
package dev.storekey.application.membership;

import org.jspecify.annotations.NullMarked;
