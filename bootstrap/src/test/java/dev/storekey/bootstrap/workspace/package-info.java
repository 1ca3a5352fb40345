/** Signing up, and choosing a workspace. */
package dev.storekey.bootstrap.workspace;
