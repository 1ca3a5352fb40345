/** The audit trail. */
@NullMarked
package dev.storekey.adapters.sql.audit;

import org.jspecify.annotations.NullMarked;
