/** Memberships, custom roles, invites and service accounts. */
@NullMarked
package dev.storekey.adapters.sql.membership;

import org.jspecify.annotations.NullMarked;
