/**
 * The store on SQL databases. Open a {@code SqliteDatabase} or a {@code PostgresDatabase}, and hand
 * it to Micronaut with {@link SqlBeans}. Each port has a row type, a Micronaut Data repository that
 * holds its SQL, and a small class that joins the two.
 */
@NullMarked
package dev.storekey.adapters.sql;

import org.jspecify.annotations.NullMarked;
