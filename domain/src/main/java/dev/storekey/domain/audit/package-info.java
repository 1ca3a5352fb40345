/** The record of who changed what. */
@NullMarked
package dev.storekey.domain.audit;

import org.jspecify.annotations.NullMarked;
