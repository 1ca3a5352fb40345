/** Amazon Cognito, and any other OpenID Connect provider. */
@NullMarked
package dev.storekey.adapters.cognito;

import org.jspecify.annotations.NullMarked;
