/** Signing up, signing in and signing out. */
@NullMarked
package dev.storekey.adapters.web.console.login;

import org.jspecify.annotations.NullMarked;
