/** The queue of mail. */
@NullMarked
package dev.storekey.adapters.dynamodb.mail;

import org.jspecify.annotations.NullMarked;
