/** The list of a person's sessions. */
@NullMarked
package dev.storekey.adapters.web.console.session;

import org.jspecify.annotations.NullMarked;
