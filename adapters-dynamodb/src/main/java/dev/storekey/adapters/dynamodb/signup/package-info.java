/** The count of sign-ups, and the passes that lift its caps. */
@NullMarked
package dev.storekey.adapters.dynamodb.signup;

import org.jspecify.annotations.NullMarked;
