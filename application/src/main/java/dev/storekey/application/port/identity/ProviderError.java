package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import org.jspecify.annotations.Nullable;

/** An error from the identity provider, in the form of RFC 6749, section 4.1.2.1 or 5.2. */
public record ProviderError(String code, @Nullable String description) {
  /** The name of the refusal's extension that holds the code. */
  public static final String EXTENSION = "provider_error";

  public ProviderError {
    code = Text.clipped(code, 60);
    description =
        description == null || description.isBlank()
            ? null
            : Text.clipped(description.replaceAll("\\s+", " ").strip(), 300);
  }

  /** For a sign-in that failed with no word on why. */
  public static Refusal unexplained() {
    return Reason.AUTHENTICATION_FAILED.because(
        "The identity provider did not sign you in. Try again.");
  }

  public Refusal refusal() {
    return Reason.AUTHENTICATION_FAILED
        .because("The identity provider did not sign you in: " + text() + ".")
        .with(EXTENSION, code);
  }

  /** The description, if there is one, and the code. */
  public String text() {
    return description == null ? code : Text.withoutFullStop(description) + " (" + code + ")";
  }
}
