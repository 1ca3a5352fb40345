/** The log: JSON lines in production, readable ones in development, each with its request's id. */
@NullMarked
package dev.storekey.bootstrap.logging;

import org.jspecify.annotations.NullMarked;
