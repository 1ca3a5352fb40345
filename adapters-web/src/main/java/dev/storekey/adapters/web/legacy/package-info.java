/** The routes of legacy keys and their ratchet. */
@NullMarked
package dev.storekey.adapters.web.legacy;

import org.jspecify.annotations.NullMarked;
