/** How people come to be in a workspace: by invitation, or by signing up. */
@NullMarked
package dev.storekey.domain.invite;

import org.jspecify.annotations.NullMarked;
