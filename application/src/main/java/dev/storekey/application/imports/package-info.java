/** Bringing a platform's accounts over in bulk. */
@NullMarked
package dev.storekey.application.imports;

import org.jspecify.annotations.NullMarked;
