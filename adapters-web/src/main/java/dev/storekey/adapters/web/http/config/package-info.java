/** How the server listens, and which origins and proxies it trusts. */
@NullMarked
package dev.storekey.adapters.web.http.config;

import org.jspecify.annotations.NullMarked;
