/** Shops' profiles, and the histories of their settings. */
@NullMarked
package dev.storekey.adapters.sql.settings;

import org.jspecify.annotations.NullMarked;
