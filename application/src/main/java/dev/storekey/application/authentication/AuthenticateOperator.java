package dev.storekey.application.authentication;

import dev.storekey.domain.access.Operator;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.List;
import java.util.stream.Stream;

/** Authenticates the platform's back end by one of the configured service keys. */
public final class AuthenticateOperator {
  private final List<SecretHash> keys;

  public AuthenticateOperator(List<Secret> serviceKeys) {
    this.keys = serviceKeys.stream().map(Secret::hash).toList();
  }

  /** {@code readings} are the possible interpretations of the key that was sent. Any may match. */
  public Operator serviceKey(Secret... readings) {
    if (keys.stream().noneMatch(key -> Stream.of(readings).anyMatch(key::matches))) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The service key is not one of this server's STOREKEY_SERVICE_KEYS.");
    }
    return new Operator();
  }
}
