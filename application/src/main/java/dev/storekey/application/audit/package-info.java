/** The audit trail: each account's changes as a keyed hash chain. */
@NullMarked
package dev.storekey.application.audit;

import org.jspecify.annotations.NullMarked;
