/** The routes that import legacy API keys, report their use, and set whether they are allowed. */
@NullMarked
package dev.storekey.adapters.web.legacy;

import org.jspecify.annotations.NullMarked;
