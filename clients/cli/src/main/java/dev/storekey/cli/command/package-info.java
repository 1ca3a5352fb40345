/** The commands and their options, one command to a class. */
@NullMarked
package dev.storekey.cli.command;

import org.jspecify.annotations.NullMarked;
