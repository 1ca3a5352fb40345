/** The routes of workspaces, their invites and their teams, and Cognito's sign-up triggers. */
@NullMarked
package dev.storekey.adapters.web.workspace;

import org.jspecify.annotations.NullMarked;
