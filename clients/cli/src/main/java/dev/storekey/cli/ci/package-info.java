/** Authenticates a CI job: its OIDC token is exchanged, and the result shared by its commands. */
@NullMarked
package dev.storekey.cli.ci;

import org.jspecify.annotations.NullMarked;
