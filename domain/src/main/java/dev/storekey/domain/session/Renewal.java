package dev.storekey.domain.session;

import java.time.Instant;

/** When a session was renewed, and from where. It is for display, and grants nothing. */
public record Renewal(Instant at, Device device) {}
