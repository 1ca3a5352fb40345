package dev.storekey.application.session;

import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts and finishes a browser's sign-in at the main identity provider. Each attempt keeps its
 * state in its own encrypted envelope.
 */
public final class SingleSignOn {
  public static final Duration ATTEMPT_LIFETIME = Duration.ofMinutes(10);

  private final CodeFlow flow;
  private final SignOnAttempts attempts;

  /**
   * The browser stores {@code envelope} under the name {@code state}, and is redirected to {@code
   * provider}.
   */
  public record Departure(URI provider, String state, Secret envelope) {}

  public SingleSignOn(CodeFlow flow, Envelopes envelopes, Entropy entropy) {
    this.flow = flow;
    this.attempts = new SignOnAttempts(envelopes, entropy, "sign-on ");
  }

  public Departure depart(@Nullable String provider, String returnTo) {
    CodeFlow.Attempt attempt = attempts.begin(flow::nonceFrom);
    return attempts.departure(
        flow.begin(attempt, provider), new SignOnAttempts.Opened(attempt, returnTo, ""));
  }

  /** Where the person was going, whether or not the provider signed them in. */
  public Optional<String> returnTo(String state, @Nullable Secret envelope) {
    return attempts.open(state, envelope).map(SignOnAttempts.Opened::returnTo);
  }

  /** Handles the provider's callback. */
  public SignOnTokens complete(
      String state,
      @Nullable Secret envelope,
      @Nullable Secret code,
      @Nullable ProviderError error) {
    SignOnAttempts.Opened opened =
        attempts.open(state, envelope).orElseThrow(SignOnAttempts::expired);
    return flow.complete(opened.attempt(), opened.requireCode(code, error));
  }
}
