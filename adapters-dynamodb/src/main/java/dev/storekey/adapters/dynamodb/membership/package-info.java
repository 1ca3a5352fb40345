/** Memberships, custom roles, invites and service accounts. */
@NullMarked
package dev.storekey.adapters.dynamodb.membership;

import org.jspecify.annotations.NullMarked;
