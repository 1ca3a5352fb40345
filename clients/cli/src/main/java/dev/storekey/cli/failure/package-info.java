/** How a command ends: the exit codes, and the exception that carries one with its explanation. */
@NullMarked
package dev.storekey.cli.failure;

import org.jspecify.annotations.NullMarked;
