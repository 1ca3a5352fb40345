/** Controls who may call each route: authentication, CORS and rate limits. */
@NullMarked
package dev.storekey.adapters.web.http.gate;

import org.jspecify.annotations.NullMarked;
