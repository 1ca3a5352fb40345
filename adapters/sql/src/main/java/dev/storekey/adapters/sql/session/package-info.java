/** Sessions, and the kill switch's epoch. */
@NullMarked
package dev.storekey.adapters.sql.session;

import org.jspecify.annotations.NullMarked;
