package dev.storekey.application.port;

import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single sign-on in a browser: the authorisation code flow, with PKCE and a nonce. */
public interface CodeFlow {

  /** What ties the end of one attempt to its start. */
  record Attempt(String state, String nonce, Secret verifier) {}

  /** Where to send the browser. {@code provider} picks one of those behind a Cognito pool. */
  URI begin(Attempt attempt, @Nullable String provider);

  /** Empty unless the code is good, and was issued for this very attempt. */
  Optional<ProviderTokens> finish(Attempt attempt, Secret code);
}
