/** Terminal output, which escapes control characters and redacts credentials. */
@NullMarked
package dev.storekey.cli.terminal;

import org.jspecify.annotations.NullMarked;
