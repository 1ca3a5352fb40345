/** A person's login: waiting for its approval, and keeping its token. */
@NullMarked
package dev.storekey.cli.login;

import org.jspecify.annotations.NullMarked;
