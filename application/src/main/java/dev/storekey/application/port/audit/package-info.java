/** The store of the audit trail. */
@NullMarked
package dev.storekey.application.port.audit;

import org.jspecify.annotations.NullMarked;
