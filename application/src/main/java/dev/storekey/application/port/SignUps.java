package dev.storekey.application.port;

import dev.storekey.domain.invite.SignUpCount;

/** The one count of sign-ups. */
public interface SignUps {

  SignUpCount count();

  /** Stores {@code next} if the stored total is one less than its; false if it is not. */
  boolean advanceTo(SignUpCount next);
}
