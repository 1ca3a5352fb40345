/**
 * What is known about the request that is being served, and the metrics and log line made of it.
 */
@NullMarked
package dev.storekey.adapters.web.http.context;

import org.jspecify.annotations.NullMarked;
