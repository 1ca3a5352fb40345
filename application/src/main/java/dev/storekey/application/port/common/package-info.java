/** What the ports of several concepts, or several features, need. */
@NullMarked
package dev.storekey.application.port.common;

import org.jspecify.annotations.NullMarked;
