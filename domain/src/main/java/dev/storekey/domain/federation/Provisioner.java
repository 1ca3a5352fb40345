package dev.storekey.domain.federation;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.Reason;

/**
 * Proof that the caller has a connection's SCIM token. Only authentication builds one.
 *
 * @param orphaned whether the token's holder is no longer an owner. It can then only take access
 *     away.
 */
public record Provisioner(Account account, SsoConnection connection, boolean orphaned) {
  /** For anything but finding one user, and deactivating or deleting them. */
  public void requireFullAccess() {
    if (orphaned) {
      throw Reason.ACCESS_REVOKED.because(
          "The person who holds this SCIM token is no longer an owner, so it can only deactivate and delete users. Ask an owner to make a new one.");
    }
    account.requireActive();
  }
}
