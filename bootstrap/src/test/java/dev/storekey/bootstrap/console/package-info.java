/** The console's editor and looks, in a browser. */
package dev.storekey.bootstrap.console;
