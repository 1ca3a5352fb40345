package dev.storekey.application.port.common;

/** The value that an idempotent write left in the store, and whether this call created it. */
public record Saved<T>(T value, boolean created) {}
