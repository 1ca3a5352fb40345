package dev.storekey.domain.account;

import dev.storekey.domain.shared.Email;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * That a membership has reached its end.
 *
 * @param address the member's, which they get back if an owner readmits them
 * @param recorded whether the audit trail has been told
 */
public record Expiry(Instant at, @Nullable Email address, boolean recorded) {}
