/** The stores of members, roles, service accounts and invites, and outside directories. */
@NullMarked
package dev.storekey.application.port.membership;

import org.jspecify.annotations.NullMarked;
