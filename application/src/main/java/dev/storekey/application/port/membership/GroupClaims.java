package dev.storekey.application.port.membership;

import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Set;

/** Reads the groups out of an identity token that has been verified. */
@FunctionalInterface
public interface GroupClaims {

  record Claimed(Set<AccountId> groups, Instant issuedAt) {}

  Claimed in(Secret verifiedToken);

  /**
   * Wraps this reader to refuse a token whose {@code iat} is further in the future than the allowed
   * clock skew. Such a token could not be put in order with the changes made in Storekey.
   */
  default GroupClaims checkedAgainst(InstantSource clock) {
    return token -> {
      Claimed claimed = in(token);
      if (claimed.issuedAt().isAfter(clock.instant().plus(GroupState.CLOCK_LEEWAY))) {
        throw Reason.INVALID_CREDENTIAL.because(
            "The identity token is dated over a minute in the future. Have the operator check the clocks.");
      }
      return claimed;
    };
  }
}
