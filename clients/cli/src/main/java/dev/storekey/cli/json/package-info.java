/**
 * JSON that keeps the order of keys and the text of numbers. Jackson parses and writes it; its own
 * tree would respell {@code -0} and {@code 1e400}.
 */
@NullMarked
package dev.storekey.cli.json;

import org.jspecify.annotations.NullMarked;
