package dev.storekey.application.port.session;

import java.util.List;
import java.util.Map;

/** The keys that sign and verify {@link SessionJwts session JWTs}. */
public interface SigningKeys {

  /**
   * Makes a new key current, durably, and returns its id. The key that was current stays good for
   * verifying, unless {@code revokePrevious}, which also begins a new {@link #epoch()}.
   */
  String rotate(boolean revokePrevious);

  /** How many rotations with {@code revokePrevious} this node's copy of the ring has seen. */
  long epoch();

  /**
   * Reads the ring again, for a key that another node has made. If that fails, the present keys
   * stay.
   */
  void catchUp();

  /** The public keys, as RFC 7517 JWKs, the current one first. */
  List<Map<String, Object>> publicKeys();
}
