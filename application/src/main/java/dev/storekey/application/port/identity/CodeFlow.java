package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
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

  /**
   * Redeems the code that the browser came back with.
   *
   * @throws Refusal {@code authentication_failed} unless the code is valid, and was issued for this
   *     attempt
   */
  SignOnTokens complete(Attempt attempt, Secret code);

  /** The nonce of a new attempt, which must contain the random text. */
  String nonceFrom(String random);
}
