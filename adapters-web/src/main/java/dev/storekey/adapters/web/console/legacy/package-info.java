/** The use of legacy keys. */
@NullMarked
package dev.storekey.adapters.web.console.legacy;

import org.jspecify.annotations.NullMarked;
