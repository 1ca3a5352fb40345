/** Shops' profiles, and the histories of their settings. */
@NullMarked
package dev.storekey.adapters.dynamodb.settings;

import org.jspecify.annotations.NullMarked;
