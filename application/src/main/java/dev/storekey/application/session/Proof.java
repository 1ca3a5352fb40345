package dev.storekey.application.session;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** What a person offers to show who they are. */
public sealed interface Proof {

  /** Tokens that they got from the identity provider themselves. */
  record Tokens(Secret token, @Nullable Secret idToken) implements Proof {}

  record Password(String username, Secret password) implements Proof {}

  /**
   * The answer to a challenge that followed a password login, with the challenge's {@code state}.
   */
  record Answer(String username, Secret state, Secret answer) implements Proof {}

  /** A password login as clients send it: the first time, or repeated with an answer. */
  static Proof ofLogin(
      String username, @Nullable Secret password, @Nullable Secret state, @Nullable Secret answer) {
    if (state != null && answer != null) {
      return new Answer(username, state, answer);
    }
    if (state != null || answer != null) {
      throw Refusal.invalid(
          state == null ? "state" : "answer", "is required to answer a challenge");
    }
    if (password == null) {
      throw Refusal.invalid("password", "is required");
    }
    return new Password(username, password);
  }
}
