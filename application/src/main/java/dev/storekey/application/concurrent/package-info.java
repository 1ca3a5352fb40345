/** Two small structures that threads share. */
@NullMarked
package dev.storekey.application.concurrent;

import org.jspecify.annotations.NullMarked;
