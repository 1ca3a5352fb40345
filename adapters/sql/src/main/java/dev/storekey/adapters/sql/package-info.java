/**
 * The stores on SQL databases. Each port has a row type, a Micronaut Data repository that holds its
 * SQL, and a small class that joins the two.
 */
@NullMarked
package dev.storekey.adapters.sql;

import org.jspecify.annotations.NullMarked;
