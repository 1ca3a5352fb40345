/** The clock, handed in so that waiting can be tested. */
@NullMarked
package dev.storekey.cli.time;

import org.jspecify.annotations.NullMarked;
