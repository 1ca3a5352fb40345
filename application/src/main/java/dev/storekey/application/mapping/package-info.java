/**
 * Each kind of stored record, mapped once to named fields. The dump and every store use these
 * mappings. Start at {@link Mapping}.
 */
@NullMarked
package dev.storekey.application.mapping;

import org.jspecify.annotations.NullMarked;
