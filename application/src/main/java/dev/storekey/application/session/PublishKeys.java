package dev.storekey.application.session;

import dev.storekey.application.port.session.SigningKeys;
import java.util.List;
import java.util.Map;

/** Gives anyone the keys with which to verify a session JWT. */
public final class PublishKeys {
  private final SigningKeys keys;

  public PublishKeys(SigningKeys keys) {
    this.keys = keys;
  }

  public List<Map<String, Object>> jwks() {
    return keys.publicKeys();
  }
}
