/**
 * The server that the test kit runs, in a class loader of its own. It is a program, and no class
 * here is offered.
 */
@NullMarked
package dev.storekey.testkit.server;

import org.jspecify.annotations.NullMarked;
