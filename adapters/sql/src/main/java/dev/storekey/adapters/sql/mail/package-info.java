/** The queue of mail. */
@NullMarked
package dev.storekey.adapters.sql.mail;

import org.jspecify.annotations.NullMarked;
