/** The stores of accounts and their shops. */
@NullMarked
package dev.storekey.application.port.account;

import org.jspecify.annotations.NullMarked;
