/** Choosing an account or a shop, and accepting an invite. */
@NullMarked
package dev.storekey.adapters.web.console.account;

import org.jspecify.annotations.NullMarked;
