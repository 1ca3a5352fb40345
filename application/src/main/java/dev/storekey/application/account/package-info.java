/** Provisioning accounts, and managing their members and shops. */
@NullMarked
package dev.storekey.application.account;

import org.jspecify.annotations.NullMarked;
