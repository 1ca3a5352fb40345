package dev.storekey.application.session;

import dev.storekey.application.cookie.Envelopes;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each attempt at a sign-in in an envelope of its own, which the browser holds.
 *
 * @param purpose keeps one kind of attempt from being opened as another
 */
record SignOnAttempts(Envelopes envelopes, Entropy entropy, String purpose) {
  /** {@code provider} says which one the browser was sent to, if there are several. */
  record Opened(CodeFlow.Attempt attempt, String returnTo, String provider) {
    /**
     * The provider's error is repeated only for an attempt that this browser began, since anyone
     * can write a link that has one.
     */
    Secret requireCode(@Nullable Secret code, @Nullable ProviderError error) {
      if (error != null) {
        throw error.refusal();
      }
      if (code == null || code.reveal().isBlank()) {
        throw ProviderError.unexplained();
      }
      return code;
    }
  }

  CodeFlow.Attempt begin(UnaryOperator<String> nonceFrom) {
    return new CodeFlow.Attempt(
        entropy.newId(), nonceFrom.apply(entropy.newId()), entropy.newSecret());
  }

  SingleSignOn.Departure departure(URI address, Opened kept) {
    CodeFlow.Attempt attempt = kept.attempt();
    return new SingleSignOn.Departure(
        address,
        attempt.state(),
        envelopes.seal(
            purpose + attempt.state(),
            SingleSignOn.ATTEMPT_LIFETIME,
            attempt.nonce(),
            attempt.verifier().reveal(),
            kept.returnTo(),
            kept.provider()));
  }

  Optional<Opened> open(String state, @Nullable Secret envelope) {
    return Optional.ofNullable(envelope)
        .flatMap(given -> envelopes.open(purpose + state, given))
        .map(
            note ->
                new Opened(
                    new CodeFlow.Attempt(state, note.get(0), new Secret(note.get(1))),
                    note.get(2),
                    note.get(3)));
  }

  static Refusal expired() {
    return Reason.AUTHENTICATION_FAILED.because(
        "That sign-in has expired, or was not started in this browser. Start again.");
  }
}
