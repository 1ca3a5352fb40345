/** What Storekey adds to the main identity provider: steps that run at each login. */
@NullMarked
package dev.storekey.application.identity;

import org.jspecify.annotations.NullMarked;
