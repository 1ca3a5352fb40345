/**
 * The stores in memory. They pass the same contract as the durable ones, and are the shortest to
 * read.
 */
@NullMarked
package dev.storekey.adapters.memory;

import org.jspecify.annotations.NullMarked;
