package dev.storekey.domain.shared;

import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;

/** Identifies a service account. Ids sort in the order in which they were made. */
public record ServiceAccountId(String value) {

  public ServiceAccountId {
    if (!Entropy.isId(value)) {
      throw Refusal.invalid("service_account_id", "must be 32 hex digits");
    }
  }

  /** Twelve digits of the time, and twenty random ones. */
  public static ServiceAccountId generate(Entropy entropy, Instant now) {
    return new ServiceAccountId(
        HexFormat.of().toHexDigits(now.toEpochMilli(), 12) + entropy.newId().substring(12));
  }

  /** Empty for text that can be no service account's id. */
  public static Optional<ServiceAccountId> tryParse(String text) {
    return Optional.of(text).filter(Entropy::isId).map(ServiceAccountId::new);
  }
}
