/**
 * Netty handlers that run before the framework sees a request: limits on time, memory and
 * connections, and the rewriting of URIs.
 */
@NullMarked
package dev.storekey.adapters.web.http.connection;

import org.jspecify.annotations.NullMarked;
