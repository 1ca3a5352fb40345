/** The routes of the audit trail. */
@NullMarked
package dev.storekey.adapters.web.audit;

import org.jspecify.annotations.NullMarked;
