/** The OAuth grants, revocation, and the metadata that names them. */
@NullMarked
package dev.storekey.adapters.web.oauth;

import org.jspecify.annotations.NullMarked;
