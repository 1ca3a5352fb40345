/** The routes of CLI tokens. */
@NullMarked
package dev.storekey.adapters.web.token;

import org.jspecify.annotations.NullMarked;
