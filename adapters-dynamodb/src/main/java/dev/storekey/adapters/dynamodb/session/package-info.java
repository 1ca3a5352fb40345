/** Sessions, and the kill switch's epoch. */
@NullMarked
package dev.storekey.adapters.dynamodb.session;

import org.jspecify.annotations.NullMarked;
