/** What limits sign-ups. */
@NullMarked
package dev.storekey.application.port.signup;

import org.jspecify.annotations.NullMarked;
