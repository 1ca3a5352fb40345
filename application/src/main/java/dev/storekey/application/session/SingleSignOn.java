package dev.storekey.application.session;

import dev.storekey.application.port.CodeFlow;
import dev.storekey.application.port.Envelopes;
import dev.storekey.application.port.ProviderError;
import dev.storekey.application.port.ProviderTokens;
import dev.storekey.application.port.SignOnTokens;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts and finishes a browser's sign-in at the identity provider. Each attempt keeps its state in
 * its own encrypted envelope.
 */
public final class SingleSignOn {
  public static final Duration ATTEMPT_LIFETIME = Duration.ofMinutes(10);

  private final CodeFlow flow;
  private final Envelopes envelopes;
  private final Entropy entropy;

  /**
   * The browser stores {@code envelope} under the name {@code state}, and is redirected to {@code
   * provider}.
   */
  public record Departure(URI provider, String state, Secret envelope) {}

  public SingleSignOn(CodeFlow flow, Envelopes envelopes, Entropy entropy) {
    this.flow = flow;
    this.envelopes = envelopes;
    this.entropy = entropy;
  }

  public Departure depart(@Nullable String provider, String returnTo) {
    CodeFlow.Attempt attempt =
        new CodeFlow.Attempt(
            entropy.newId(),
            flow.nonceFrom(entropy.newId()),
            new Secret(entropy.newId() + entropy.newId()));
    Secret envelope =
        envelopes.seal(
            purposeOf(attempt.state()),
            ATTEMPT_LIFETIME,
            attempt.nonce(),
            attempt.verifier().reveal(),
            returnTo);
    return new Departure(flow.begin(attempt, provider), attempt.state(), envelope);
  }

  /** Where the person was going, whether or not the provider signed them in. */
  public Optional<String> returnTo(String state, @Nullable Secret envelope) {
    return openEnvelope(state, envelope).map(note -> note.get(2));
  }

  /** As {@link #complete}, for a caller that needs only the login's tokens. */
  public Proof arrive(String state, @Nullable Secret envelope, @Nullable Secret code) {
    ProviderTokens tokens = complete(state, envelope, code, null).login();
    return new Proof.Tokens(tokens.token(), tokens.idToken());
  }

  /**
   * Handles the provider's callback. Its error is repeated only for an attempt that this browser
   * began, since anyone can write a link that has one.
   */
  public SignOnTokens complete(
      String state,
      @Nullable Secret envelope,
      @Nullable Secret code,
      @Nullable ProviderError error) {
    List<String> note =
        openEnvelope(state, envelope)
            .orElseThrow(
                () ->
                    Reason.AUTHENTICATION_FAILED.because(
                        "That sign-in has expired, or was not started in this browser. Start again."));
    if (error != null) {
      throw error.refusal();
    }
    if (code == null) {
      throw ProviderError.unexplained();
    }
    return flow.complete(new CodeFlow.Attempt(state, note.get(0), new Secret(note.get(1))), code);
  }

  private Optional<List<String>> openEnvelope(String state, @Nullable Secret envelope) {
    return Optional.ofNullable(envelope).flatMap(given -> envelopes.open(purposeOf(state), given));
  }

  private static String purposeOf(String state) {
    return "sign-on " + state;
  }
}
