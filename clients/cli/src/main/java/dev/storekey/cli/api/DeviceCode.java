package dev.storekey.cli.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A device login that is waiting for the user's approval (RFC 8628, section 3.2). */
public record DeviceCode(
    Credential secret,
    String userCode,
    String address,
    Optional<String> addressWithCode,
    Instant expiry,
    Duration interval) {}
