/** The embedded SQLite file. Start at {@code SqliteDatabase}. */
@NullMarked
package dev.storekey.adapters.sql.sqlite;

import org.jspecify.annotations.NullMarked;
