package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;

/**
 * Signs a person in with a password, which Storekey passes on and does not keep. Its methods throw
 * {@code upstream_unavailable} if the provider gives no usable answer, and {@code
 * authentication_failed} if the password is right but the sign-in cannot be finished here.
 */
public interface PasswordSignIn {

  /** The result of a sign-in attempt. */
  sealed interface Result {}

  record Passed(ProviderTokens tokens) implements Result {}

  /** The provider wants more, such as a one-time code. {@code state} goes back with the answer. */
  record Challenged(String challenge, Secret state) implements Result {}

  /** The same result for a wrong password and for an unknown person. */
  record Failed() implements Result {}

  Result signIn(String username, Secret password);

  /**
   * Answers a challenge.
   *
   * @throws Refusal {@code challenge_required}, with the extensions {@code challenge} and {@code
   *     rejected}, if the person should choose another answer
   */
  Result answer(Secret state, Secret answer);
}
