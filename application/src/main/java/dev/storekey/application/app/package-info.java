/** Apps and agents: who they are, consent, and their codes and tokens. */
@NullMarked
package dev.storekey.application.app;

import org.jspecify.annotations.NullMarked;
