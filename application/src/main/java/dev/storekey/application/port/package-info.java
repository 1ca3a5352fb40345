/**
 * What the use cases need from outside. A port's Javadoc is its contract, and the contract suites
 * in this module's test-jar hold every adapter to it.
 */
@NullMarked
package dev.storekey.application.port;

import org.jspecify.annotations.NullMarked;
