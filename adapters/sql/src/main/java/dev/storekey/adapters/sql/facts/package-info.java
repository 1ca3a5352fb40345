/** The reads of a decision on access. */
@NullMarked
package dev.storekey.adapters.sql.facts;

import org.jspecify.annotations.NullMarked;
