/** Whether this node is ready to serve requests. */
@NullMarked
package dev.storekey.application.health;

import org.jspecify.annotations.NullMarked;
