package dev.storekey.cli.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A login that waits for a person (RFC 8628, section 3.2). */
public record DeviceCode(
    Credential secret,
    String userCode,
    String address,
    Optional<String> addressWithCode,
    Instant expiry,
    Duration interval) {}
