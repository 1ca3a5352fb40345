/** The state of the current request, and the metrics and log line that are recorded from it. */
@NullMarked
package dev.storekey.adapters.web.http.context;

import org.jspecify.annotations.NullMarked;
