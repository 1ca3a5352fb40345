/** Accounts' own identity providers, and the stores of their connections and users. */
@NullMarked
package dev.storekey.application.port.federation;

import org.jspecify.annotations.NullMarked;
