/** What differs between two sets of settings, line by line. */
@NullMarked
package dev.storekey.cli.diff;

import org.jspecify.annotations.NullMarked;
