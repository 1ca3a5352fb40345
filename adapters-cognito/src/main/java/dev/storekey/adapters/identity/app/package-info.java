/** What apps say of themselves, and the JWTs with which they prove it. */
@NullMarked
package dev.storekey.adapters.identity.app;

import org.jspecify.annotations.NullMarked;
