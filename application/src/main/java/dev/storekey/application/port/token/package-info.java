/** The stores of tokens, device logins and trusts, and CI systems and scanners. */
@NullMarked
package dev.storekey.application.port.token;

import org.jspecify.annotations.NullMarked;
