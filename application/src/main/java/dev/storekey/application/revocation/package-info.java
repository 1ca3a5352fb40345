/** What keeps a session that has been ended from coming back. */
@NullMarked
package dev.storekey.application.revocation;

import org.jspecify.annotations.NullMarked;
