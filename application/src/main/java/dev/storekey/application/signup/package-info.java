/** Self-serve: a stranger signs up, and ends with a workspace of their own. */
@NullMarked
package dev.storekey.application.signup;

import org.jspecify.annotations.NullMarked;
