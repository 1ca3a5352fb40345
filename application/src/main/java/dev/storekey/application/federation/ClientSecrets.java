package dev.storekey.application.federation;

import dev.storekey.application.port.common.Vault;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import org.jspecify.annotations.Nullable;

/** Encrypts connections' client secrets. One opens only for its own account. */
public final class ClientSecrets {
  private static final int MAX_LENGTH = 1024;
  private final Vault vault;

  public ClientSecrets(Vault vault) {
    this.vault = vault;
  }

  public Sealed seal(AccountId account, Secret secret) {
    Text.id("client_secret", secret.reveal(), MAX_LENGTH);
    return vault.seal(secret, contextOf(account));
  }

  /** Null for a public client. */
  public @Nullable Secret of(SsoConnection connection) {
    Sealed sealed = connection.client().secret();
    return sealed == null
        ? null
        : vault
            .open(sealed, contextOf(connection.account()))
            .orElseThrow(
                () ->
                    Reason.UPSTREAM_UNAVAILABLE.because(
                        "The connection's client_secret was stored under another key ring. Ask the platform to set it again."));
  }

  private static String contextOf(AccountId account) {
    return "client secret " + account.value();
  }
}
