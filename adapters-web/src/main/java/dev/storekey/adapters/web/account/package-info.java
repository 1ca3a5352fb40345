/** The routes of accounts, their members and their shops. */
@NullMarked
package dev.storekey.adapters.web.account;

import org.jspecify.annotations.NullMarked;
