/** A CI job's way in: its OIDC token, exchanged once and shared among the job's commands. */
@NullMarked
package dev.storekey.cli.ci;

import org.jspecify.annotations.NullMarked;
