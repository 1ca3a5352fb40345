/** CLI tokens, device logins and CI trusts. */
@NullMarked
package dev.storekey.adapters.sql.token;

import org.jspecify.annotations.NullMarked;
