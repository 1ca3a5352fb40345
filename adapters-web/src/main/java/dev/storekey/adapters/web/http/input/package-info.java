/** Strict reading of a request's query, body and origin into typed arguments. */
@NullMarked
package dev.storekey.adapters.web.http.input;

import org.jspecify.annotations.NullMarked;
