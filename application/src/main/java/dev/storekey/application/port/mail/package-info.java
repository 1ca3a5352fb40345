/** The queue of mail, and what sends it. */
@NullMarked
package dev.storekey.application.port.mail;

import org.jspecify.annotations.NullMarked;
