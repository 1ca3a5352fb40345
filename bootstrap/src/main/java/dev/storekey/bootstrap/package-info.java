/** The program. It alone knows which adapters are in use. */
@NullMarked
package dev.storekey.bootstrap;

import org.jspecify.annotations.NullMarked;
