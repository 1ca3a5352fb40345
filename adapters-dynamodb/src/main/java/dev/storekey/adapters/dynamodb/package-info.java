/**
 * The stores on one DynamoDB table. Every invariant is one conditional write on one item, every
 * decision rests on a consistent read, and the one index serves only lists for display.
 */
@NullMarked
package dev.storekey.adapters.dynamodb;

import org.jspecify.annotations.NullMarked;
