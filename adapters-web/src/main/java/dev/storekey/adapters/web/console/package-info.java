/**
 * The console's pages. They call the same use cases as the API. A view is a record that its
 * template in {@code src/main/jte} draws, and JTE escapes all that it is given.
 */
@NullMarked
package dev.storekey.adapters.web.console;

import org.jspecify.annotations.NullMarked;
