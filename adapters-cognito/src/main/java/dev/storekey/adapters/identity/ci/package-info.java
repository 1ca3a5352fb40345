/** What code hosts sign: the OIDC tokens of CI jobs, and GitHub's reports of leaked secrets. */
@NullMarked
package dev.storekey.adapters.identity.ci;

import org.jspecify.annotations.NullMarked;
