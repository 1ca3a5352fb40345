/** How the ports run their reads and writes, and how a record becomes a row. */
@NullMarked
package dev.storekey.adapters.sql.query;

import org.jspecify.annotations.NullMarked;
