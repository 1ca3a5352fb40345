/** The store of sessions, and what signs them. */
@NullMarked
package dev.storekey.application.port.session;

import org.jspecify.annotations.NullMarked;
