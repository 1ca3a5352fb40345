package dev.storekey.application.port;

import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Ends an authorisation code flow. */
public interface CodeExchange {

  /**
   * Empty if the code is wrong, used or expired.
   *
   * @throws Refusal {@code upstream_unavailable} if it cannot tell
   */
  Optional<ProviderTokens> exchange(Secret code, String redirectUri);
}
