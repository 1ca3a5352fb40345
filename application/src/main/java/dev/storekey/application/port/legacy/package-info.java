/** Legacy API keys: where they come from, their modes and their use. */
@NullMarked
package dev.storekey.application.port.legacy;

import org.jspecify.annotations.NullMarked;
