package dev.storekey.application.port.identity;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/**
 * What the code flow yields, not yet verified.
 *
 * @param accessToken for asking the provider what the ID token leaves out
 */
public record SignOnTokens(ProviderTokens login, @Nullable Secret accessToken) {
  public Secret idToken() {
    return requireNonNullElse(login.idToken(), login.token());
  }
}
