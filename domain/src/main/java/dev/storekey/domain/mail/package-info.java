/** What is waiting to be mailed. */
@NullMarked
package dev.storekey.domain.mail;

import org.jspecify.annotations.NullMarked;
