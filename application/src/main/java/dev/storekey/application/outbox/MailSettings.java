package dev.storekey.application.outbox;

/** Whether this server sends mail. */
public record MailSettings(boolean on) {}
