/**
 * The service API's routes for running a platform: finding, suspending, exporting, deleting and
 * importing accounts.
 */
@NullMarked
package dev.storekey.adapters.web.platform;

import org.jspecify.annotations.NullMarked;
