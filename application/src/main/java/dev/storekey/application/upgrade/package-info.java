/** Puts right what earlier releases stored, on any store. */
@NullMarked
package dev.storekey.application.upgrade;

import org.jspecify.annotations.NullMarked;
