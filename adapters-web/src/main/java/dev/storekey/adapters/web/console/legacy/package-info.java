/** The console's page on the use of legacy API keys. */
@NullMarked
package dev.storekey.adapters.web.console.legacy;

import org.jspecify.annotations.NullMarked;
