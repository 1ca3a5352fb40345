/** Accounts' own identity providers, and SCIM. */
package dev.storekey.bootstrap.federation;
