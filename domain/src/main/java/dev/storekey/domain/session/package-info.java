/** Sessions: what every way of logging in ends in, and how long each kind lasts. */
@NullMarked
package dev.storekey.domain.session;

import org.jspecify.annotations.NullMarked;
