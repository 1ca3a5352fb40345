/** The editor of a shop's settings, in the console and on the one-shop page. */
@NullMarked
package dev.storekey.adapters.web.console.editor;

import org.jspecify.annotations.NullMarked;
