package dev.storekey.application.session;

import dev.storekey.application.port.SigningKeys;
import dev.storekey.domain.access.Operator;

/**
 * Replaces the key that signs sessions. With {@code revokePrevious} it is the kill switch, which
 * ends every session.
 */
public final class RotateSigningKey {
  private final SigningKeys keys;

  public RotateSigningKey(SigningKeys keys) {
    this.keys = keys;
  }

  /** Returns the new key's id. */
  public String rotate(Operator operator, boolean revokePrevious) {
    return keys.rotate(revokePrevious);
  }
}
