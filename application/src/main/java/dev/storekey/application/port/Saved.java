package dev.storekey.application.port;

/** What a repeatable write left in the store, and whether this call was the one to create it. */
public record Saved<T>(T value, boolean created) {}
