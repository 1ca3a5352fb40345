/** Joins the use cases to the adapters that the settings choose. */
@NullMarked
package dev.storekey.bootstrap.wiring;

import org.jspecify.annotations.NullMarked;
