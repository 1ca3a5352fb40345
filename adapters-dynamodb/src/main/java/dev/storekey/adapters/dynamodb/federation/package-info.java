/** Accounts' own identity providers, and their SCIM users. */
@NullMarked
package dev.storekey.adapters.dynamodb.federation;

import org.jspecify.annotations.NullMarked;
