/** CLI tokens, device logins and CI trusts. */
@NullMarked
package dev.storekey.adapters.dynamodb.token;

import org.jspecify.annotations.NullMarked;
