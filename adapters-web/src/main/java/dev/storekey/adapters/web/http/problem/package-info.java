/** The one place where a refusal becomes a status and an RFC 9457 problem. */
@NullMarked
package dev.storekey.adapters.web.http.problem;

import org.jspecify.annotations.NullMarked;
