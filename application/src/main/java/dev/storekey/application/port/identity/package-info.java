/** The identity provider that people sign in with. */
@NullMarked
package dev.storekey.application.port.identity;

import org.jspecify.annotations.NullMarked;
