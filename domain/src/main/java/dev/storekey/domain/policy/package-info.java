/** The operator's own scopes, and the rules by which the gateway guards their APIs. */
@NullMarked
package dev.storekey.domain.policy;

import org.jspecify.annotations.NullMarked;
