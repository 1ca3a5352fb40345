/** Importing the old API keys, reporting on their use, and setting the modes that retire them. */
@NullMarked
package dev.storekey.application.legacy;

import org.jspecify.annotations.NullMarked;
