/** Hands mail to an SMTP server. */
@NullMarked
package dev.storekey.adapters.mail;

import org.jspecify.annotations.NullMarked;
