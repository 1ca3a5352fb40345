/** The commands that work on a whole store: dump, load and migrate. */
@NullMarked
package dev.storekey.bootstrap.moving;

import org.jspecify.annotations.NullMarked;
