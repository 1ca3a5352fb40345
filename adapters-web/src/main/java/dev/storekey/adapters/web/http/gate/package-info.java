/**
 * Who may call each route: the gate that authenticates every request, and the limits on callers.
 */
@NullMarked
package dev.storekey.adapters.web.http.gate;

import org.jspecify.annotations.NullMarked;
