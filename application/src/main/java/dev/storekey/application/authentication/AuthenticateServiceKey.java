package dev.storekey.application.authentication;

import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.ArrayList;
import java.util.List;

/** Authenticates the platform's own programs by their service keys. */
public final class AuthenticateServiceKey {
  private final List<ServiceKey> unnamed;
  private final CurrentPolicy policy;

  /** {@code serviceKeys} may do everything. The policy has others, with names and rights. */
  public AuthenticateServiceKey(List<Secret> serviceKeys, CurrentPolicy policy) {
    this.unnamed = serviceKeys.stream().map(ServiceKey::unnamed).toList();
    this.policy = policy;
  }

  /** {@code readings} are the possible interpretations of the key that was sent. Any may match. */
  public PlatformCaller serviceKey(Secret... readings) {
    for (Secret reading : readings) {
      // Hashes are compared, so the time that this takes tells nothing of a key.
      SecretHash sent = reading.hash();
      for (ServiceKey key : keys()) {
        if (key.hash().equals(sent)) {
          return holderOf(key);
        }
      }
    }
    throw Reason.INVALID_CREDENTIAL.because(
        "The service key is not one of this server's STOREKEY_SERVICE_KEYS, nor of its policy's service_keys.");
  }

  /**
   * The policy's come first, so a key that is in both places has only the rights that the policy
   * gives.
   */
  public List<ServiceKey> keys() {
    List<ServiceKey> all = new ArrayList<>(policy.get().serviceKeys());
    all.addAll(unnamed);
    return all;
  }

  /** The most capable type that the key's rights allow. */
  private static PlatformCaller holderOf(ServiceKey key) {
    if (key.allows(ServiceRight.ADMIN)) {
      return new Operator(key);
    }
    return key.allows(ServiceRight.READ) ? new PlatformReader(key) : new PlatformCaller(key);
  }
}
