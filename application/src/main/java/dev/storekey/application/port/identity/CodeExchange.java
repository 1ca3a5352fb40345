package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Redeems an authorisation code. */
@FunctionalInterface
public interface CodeExchange {

  /**
   * Empty if the code is wrong, used or expired.
   *
   * @param verifier the PKCE verifier (RFC 7636)
   * @throws Refusal {@code upstream_unavailable} if the provider gives no usable answer
   */
  Optional<ProviderTokens> exchange(Secret code, String redirectUri, Secret verifier);

  /**
   * As {@link #exchange}, but a bad code is an {@code authentication_failed} refusal, which can
   * give the provider's reason.
   */
  default ProviderTokens redeem(Secret code, String redirectUri, Secret verifier) {
    return exchange(code, redirectUri, verifier).orElseThrow(ProviderError::unexplained);
  }
}
