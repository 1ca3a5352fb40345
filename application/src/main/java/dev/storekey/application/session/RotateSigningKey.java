package dev.storekey.application.session;

import dev.storekey.application.port.session.SigningKeys;
import dev.storekey.application.revocation.KillSwitch;
import dev.storekey.domain.access.Operator;

/**
 * Replaces the key that signs sessions. With {@code revokePrevious} it is the kill switch, which
 * ends every session.
 */
public final class RotateSigningKey {
  private final SigningKeys keys;
  private final KillSwitch killSwitch;

  public RotateSigningKey(SigningKeys keys, KillSwitch killSwitch) {
    this.keys = keys;
    this.killSwitch = killSwitch;
  }

  /** Returns the new key's id. */
  public String rotate(Operator operator, boolean revokePrevious) {
    return revokePrevious ? killSwitch.use() : keys.rotate(/* revokePrevious= */ false);
  }
}
