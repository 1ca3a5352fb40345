/** The migrations of the shared tables, and each tenant's own schema. */
@NullMarked
package dev.storekey.adapters.sql.schema;

import org.jspecify.annotations.NullMarked;
