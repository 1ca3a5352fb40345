/** The server's settings: read once, checked before anything starts, and typed from then on. */
@NullMarked
package dev.storekey.bootstrap.settings;

import org.jspecify.annotations.NullMarked;
