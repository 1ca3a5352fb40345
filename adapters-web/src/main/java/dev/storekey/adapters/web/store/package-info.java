/** The routes for a session that is bound to one shop. The shop always comes from the session. */
@NullMarked
package dev.storekey.adapters.web.store;

import org.jspecify.annotations.NullMarked;
