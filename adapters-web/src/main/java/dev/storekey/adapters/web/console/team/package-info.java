/** A workspace's members and invites. */
@NullMarked
package dev.storekey.adapters.web.console.team;

import org.jspecify.annotations.NullMarked;
