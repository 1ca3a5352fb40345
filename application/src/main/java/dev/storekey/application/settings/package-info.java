/**
 * Reading and changing a shop's settings. The API, the store routes and the console all come
 * through here, so they cannot disagree.
 */
@NullMarked
package dev.storekey.application.settings;

import org.jspecify.annotations.NullMarked;
