/** The reads of a decision on access. */
@NullMarked
package dev.storekey.adapters.dynamodb.facts;

import org.jspecify.annotations.NullMarked;
