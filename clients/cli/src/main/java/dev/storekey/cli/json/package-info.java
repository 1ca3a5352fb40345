/** JSON that keeps what settings must not lose: the order of keys and the text of numbers. */
@NullMarked
package dev.storekey.cli.json;

import org.jspecify.annotations.NullMarked;
