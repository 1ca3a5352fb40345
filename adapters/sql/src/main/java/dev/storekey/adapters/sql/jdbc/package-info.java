/** An open database, and plain JDBC on it. */
@NullMarked
package dev.storekey.adapters.sql.jdbc;

import org.jspecify.annotations.NullMarked;
