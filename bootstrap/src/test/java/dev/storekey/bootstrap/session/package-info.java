/** Signing in, sessions and their renewal. */
package dev.storekey.bootstrap.session;
