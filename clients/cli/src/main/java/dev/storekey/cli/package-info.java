/**
 * The command-line client's entry point: it turns arguments into one command, and its outcome into
 * an exit code.
 */
@NullMarked
package dev.storekey.cli;

import org.jspecify.annotations.NullMarked;
