/** Connecting to PostgreSQL. Start at {@code PostgresDatabase}. */
@NullMarked
package dev.storekey.adapters.sql.postgres;

import org.jspecify.annotations.NullMarked;
