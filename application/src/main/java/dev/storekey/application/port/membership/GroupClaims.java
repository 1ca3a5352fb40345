package dev.storekey.application.port.membership;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.util.Set;

/** Reads the groups out of an identity token that has been verified. */
@FunctionalInterface
public interface GroupClaims {

  record Claimed(Set<AccountId> groups, Instant issuedAt) {}

  Claimed in(Secret verifiedToken);
}
