package dev.storekey.adapters.local;

import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Signing up with the local provider. The user's workspace is created at the first login. */
@Singleton
@Requires(beans = LocalProvider.class)
record LocalSignUp(LocalProvider provider, ScreenSignUp screen) {
  private static final int MIN_PASSWORD_LENGTH = 8;

  /** Signs a user up. Returns the error message to show on the page, or empty on success. */
  Optional<String> attempt(String address, Secret password, Secret inviteCode) {
    if (password.reveal().length() < MIN_PASSWORD_LENGTH) {
      return Optional.of("Choose a password of at least 8 characters.");
    }
    try {
      Email email = new Email(address);
      screen.admit(email, inviteCode);
      provider.signUp(email, password);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal.detail());
    }
  }
}
