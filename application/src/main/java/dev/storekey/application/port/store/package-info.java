/** A storage back end as a whole. */
@NullMarked
package dev.storekey.application.port.store;

import org.jspecify.annotations.NullMarked;
