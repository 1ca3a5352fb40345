/** What Amazon Cognito has beyond OpenID Connect: password login and a pool's groups. */
@NullMarked
package dev.storekey.adapters.identity.cognito;

import org.jspecify.annotations.NullMarked;
