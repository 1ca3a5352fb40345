package dev.storekey.application.authentication;

import dev.storekey.domain.access.Operator;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.List;

/** Authenticates the platform's back end by one of the configured service keys. */
public final class AuthenticateOperator {
  private final List<SecretHash> keys;

  public AuthenticateOperator(List<Secret> serviceKeys) {
    this.keys = serviceKeys.stream().map(Secret::hash).toList();
  }

  /** {@code readings} are the possible interpretations of the key that was sent. Any may match. */
  public Operator serviceKey(Secret... readings) {
    for (Secret reading : readings) {
      for (SecretHash key : keys) {
        if (key.matches(reading)) {
          return new Operator();
        }
      }
    }
    throw Reason.INVALID_CREDENTIAL.because(
        "The service key is not one of this server's STOREKEY_SERVICE_KEYS.");
  }
}
