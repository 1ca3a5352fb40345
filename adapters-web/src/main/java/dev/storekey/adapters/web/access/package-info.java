/** Checking a credential, which is what other APIs call Storekey for. */
@NullMarked
package dev.storekey.adapters.web.access;

import org.jspecify.annotations.NullMarked;
