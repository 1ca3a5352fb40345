package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;

/** Redeems an authorisation code. */
@FunctionalInterface
public interface CodeExchange {
  /**
   * Returns the tokens that the code stands for.
   *
   * @param verifier the PKCE verifier (RFC 7636)
   * @throws Refusal {@code authentication_failed} if the code is wrong, used or expired, and {@code
   *     upstream_unavailable} if the provider gives no usable answer
   */
  ProviderTokens redeem(Secret code, String redirectUri, Secret verifier);
}
