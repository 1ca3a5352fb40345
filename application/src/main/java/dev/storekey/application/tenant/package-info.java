/** Finding and creating accounts, and finding their shops, which most features need. */
@NullMarked
package dev.storekey.application.tenant;

import org.jspecify.annotations.NullMarked;
