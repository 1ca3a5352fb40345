/** Issuing, listing and revoking CLI tokens. */
@NullMarked
package dev.storekey.application.token;

import org.jspecify.annotations.NullMarked;
