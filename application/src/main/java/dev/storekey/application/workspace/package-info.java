/** Workspaces as their own people run them: choosing one, inviting others, and keeping the team. */
@NullMarked
package dev.storekey.application.workspace;

import org.jspecify.annotations.NullMarked;
