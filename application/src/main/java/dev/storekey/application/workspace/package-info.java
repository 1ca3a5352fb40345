/** What members do with their workspaces: choosing one, inviting others, and managing the team. */
@NullMarked
package dev.storekey.application.workspace;

import org.jspecify.annotations.NullMarked;
