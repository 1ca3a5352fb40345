package dev.storekey.adapters.web.http.input;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.application.session.Proof;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cleans a credential that a client sent. No message here repeats what was sent. */
public final class Secrets {
  private Secrets() {}

  /** Strips the white space and quotes that shells and editors leave around a credential. */
  public static Secret tidied(String sent) {
    String text = sent.strip();
    if (text.length() >= 2
        && "\"'".indexOf(text.charAt(0)) >= 0
        && text.charAt(0) == text.charAt(text.length() - 1)) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.length() > WebSettings.MAX_CREDENTIAL_LENGTH) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The credential is longer than 8 KiB, so it cannot be one.");
    }
    return new Secret(text);
  }

  /** Like {@link #tidied}, but returns empty instead of throwing if the text is too long. */
  public static Optional<Secret> withinLimit(String sent) {
    return sent.length() > WebSettings.MAX_CREDENTIAL_LENGTH
        ? Optional.empty()
        : Optional.of(tidied(sent));
  }

  /** Tidies a credential that is about to be stored, so that it matches when presented later. */
  public static Secret storable(String field, Secret given) {
    if (given.reveal().strip().length() > WebSettings.MAX_CREDENTIAL_LENGTH) {
      throw Refusal.invalid(field, "must be at most 8 KiB");
    }
    return tidied(given.reveal());
  }

  /** An identity provider's tokens, from a login's body. The ID token is enough by itself. */
  public static Proof proof(@Nullable Secret token, @Nullable Secret idToken) {
    Secret first = token != null ? token : idToken;
    if (first == null) {
      throw Refusal.invalid("id_token", "is required, unless cognito_token is sent");
    }
    return new Proof.Tokens(
        tidied(first.reveal()), Parse.orNull(idToken, given -> tidied(given.reveal())));
  }
}
