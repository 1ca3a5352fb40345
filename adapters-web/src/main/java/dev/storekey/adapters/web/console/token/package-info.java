/** CLI tokens, device logins and CI trusts. */
@NullMarked
package dev.storekey.adapters.web.console.token;

import org.jspecify.annotations.NullMarked;
