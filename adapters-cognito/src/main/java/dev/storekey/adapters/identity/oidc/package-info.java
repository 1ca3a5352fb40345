/** Signing in at any OpenID Connect provider, whether the main one or an account's own. */
@NullMarked
package dev.storekey.adapters.identity.oidc;

import org.jspecify.annotations.NullMarked;
