/** Backing up and restoring the embedded store with its key ring. */
@NullMarked
package dev.storekey.bootstrap.backup;

import org.jspecify.annotations.NullMarked;
