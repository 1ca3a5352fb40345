/** State that a browser holds for Storekey, encrypted. */
@NullMarked
package dev.storekey.application.cookie;

import org.jspecify.annotations.NullMarked;
