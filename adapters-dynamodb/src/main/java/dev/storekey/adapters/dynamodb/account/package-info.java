/** Accounts and their shops. */
@NullMarked
package dev.storekey.adapters.dynamodb.account;

import org.jspecify.annotations.NullMarked;
