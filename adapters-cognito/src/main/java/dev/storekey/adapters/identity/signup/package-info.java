/** The email domains that may not sign up. */
@NullMarked
package dev.storekey.adapters.identity.signup;

import org.jspecify.annotations.NullMarked;
