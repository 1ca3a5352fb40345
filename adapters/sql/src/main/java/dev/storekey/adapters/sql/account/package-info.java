/** Accounts and their shops. */
@NullMarked
package dev.storekey.adapters.sql.account;

import org.jspecify.annotations.NullMarked;
