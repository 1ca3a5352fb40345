/** Whether this node can do its job. */
@NullMarked
package dev.storekey.application.health;

import org.jspecify.annotations.NullMarked;
