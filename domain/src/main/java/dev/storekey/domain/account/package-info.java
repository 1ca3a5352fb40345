/** Accounts, their shops, and the people who belong to them, in which role. */
@NullMarked
package dev.storekey.domain.account;

import org.jspecify.annotations.NullMarked;
