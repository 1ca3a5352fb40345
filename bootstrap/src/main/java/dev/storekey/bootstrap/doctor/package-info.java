/** {@code storekey doctor}, which tries each thing that the settings name, and changes nothing. */
@NullMarked
package dev.storekey.bootstrap.doctor;

import org.jspecify.annotations.NullMarked;
