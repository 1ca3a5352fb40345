/** Writing and sending the mails that are queued, and queueing reminders. */
@NullMarked
package dev.storekey.application.mail;

import org.jspecify.annotations.NullMarked;
