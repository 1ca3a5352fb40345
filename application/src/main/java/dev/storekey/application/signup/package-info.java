/** Self-service sign-up, which gives a new person a workspace of their own. */
@NullMarked
package dev.storekey.application.signup;

import org.jspecify.annotations.NullMarked;
