package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single sign-on in a browser: the authorisation code flow, with PKCE and a nonce. */
public interface CodeFlow {

  /** The values that tie the provider's callback to the sign-in attempt that caused it. */
  record Attempt(String state, String nonce, Secret verifier) {}

  /**
   * Where to send the browser. {@code provider} selects one of a Cognito pool's federated identity
   * providers.
   */
  URI begin(Attempt attempt, @Nullable String provider);

  /** Empty unless the code is valid, and was issued for this attempt. */
  Optional<ProviderTokens> finish(Attempt attempt, Secret code);

  /** As {@link #finish}, but a failure is a refusal, which can say why. */
  default SignOnTokens complete(Attempt attempt, Secret code) {
    return new SignOnTokens(finish(attempt, code).orElseThrow(ProviderError::unexplained), null);
  }

  /** The nonce of a new attempt, which must contain the random text. */
  default String nonceFrom(String random) {
    return random;
  }
}
