/** Starting, renewing, listing and ending sessions. */
@NullMarked
package dev.storekey.application.session;

import org.jspecify.annotations.NullMarked;
