/** Custom roles, service accounts, and limits to some shops. */
@NullMarked
package dev.storekey.application.team;

import org.jspecify.annotations.NullMarked;
