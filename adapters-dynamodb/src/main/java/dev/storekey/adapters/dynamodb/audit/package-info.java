/** The audit trail. */
@NullMarked
package dev.storekey.adapters.dynamodb.audit;

import org.jspecify.annotations.NullMarked;
