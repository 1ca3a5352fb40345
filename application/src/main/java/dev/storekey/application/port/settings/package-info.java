/** The stores of shops' settings and profiles. */
@NullMarked
package dev.storekey.application.port.settings;

import org.jspecify.annotations.NullMarked;
