/** The console's audit trail page. */
@NullMarked
package dev.storekey.adapters.web.console.audit;

import org.jspecify.annotations.NullMarked;
