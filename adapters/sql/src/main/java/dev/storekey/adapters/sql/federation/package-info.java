/** Accounts' own identity providers, and their SCIM users. */
@NullMarked
package dev.storekey.adapters.sql.federation;

import org.jspecify.annotations.NullMarked;
