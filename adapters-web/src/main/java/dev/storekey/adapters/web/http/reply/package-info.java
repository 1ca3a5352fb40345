/** Shapes of reply that several routes share. */
@NullMarked
package dev.storekey.adapters.web.http.reply;

import org.jspecify.annotations.NullMarked;
