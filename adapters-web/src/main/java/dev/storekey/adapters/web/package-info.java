/** The HTTP API. A controller maps JSON to a use case and back, and decides nothing. */
@NullMarked
package dev.storekey.adapters.web;

import org.jspecify.annotations.NullMarked;
