/**
 * Joins the use cases to the adapters that the settings choose, with one Micronaut factory for each
 * concept. The core has no annotations, so a factory lists its use cases in {@code @Import}. A use
 * case with two constructors gets a factory method instead.
 */
@NullMarked
package dev.storekey.bootstrap.wiring;

import org.jspecify.annotations.NullMarked;
