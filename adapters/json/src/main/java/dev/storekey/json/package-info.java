/** Settings as JSON trees, and the patches between them. */
@NullMarked
package dev.storekey.json;

import org.jspecify.annotations.NullMarked;
