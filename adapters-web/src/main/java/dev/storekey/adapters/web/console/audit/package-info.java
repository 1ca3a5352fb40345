/** The audit trail. */
@NullMarked
package dev.storekey.adapters.web.console.audit;

import org.jspecify.annotations.NullMarked;
