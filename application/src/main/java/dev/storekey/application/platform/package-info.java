/** What those who run the platform do to accounts: finding, suspending and deleting them. */
@NullMarked
package dev.storekey.application.platform;

import org.jspecify.annotations.NullMarked;
