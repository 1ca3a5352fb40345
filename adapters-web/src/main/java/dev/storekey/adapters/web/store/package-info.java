/** The routes for clients of one shop, which take that shop from the session alone. */
@NullMarked
package dev.storekey.adapters.web.store;

import org.jspecify.annotations.NullMarked;
