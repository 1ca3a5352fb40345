/** The one way to the screen, so that no escape sequence and no credential gets there. */
@NullMarked
package dev.storekey.cli.terminal;

import org.jspecify.annotations.NullMarked;
