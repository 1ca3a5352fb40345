/**
 * The console's pages. They call the same use cases as the API. A view is a record, rendered by the
 * template of the same name in {@code src/main/jte}. JTE escapes every value that it outputs.
 */
@NullMarked
package dev.storekey.adapters.web.console;

import org.jspecify.annotations.NullMarked;
