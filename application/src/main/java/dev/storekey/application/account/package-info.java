/** Provisioning accounts, and keeping their members and shops. */
@NullMarked
package dev.storekey.application.account;

import org.jspecify.annotations.NullMarked;
