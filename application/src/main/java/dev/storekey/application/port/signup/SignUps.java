package dev.storekey.application.port.signup;

import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server-wide count of sign-ups, and the email addresses that are exempt from its caps. */
public interface SignUps {
  SignUpCount count();

  /** Stores {@code next} if the stored total is one less than its total; false otherwise. */
  boolean advanceTo(SignUpCount next);

  /**
   * An exemption from the sign-up caps. {@code invite} is the id of the invite that was presented,
   * or null if one of the operator's codes was.
   */
  record Pass(@Nullable String invite) {}

  /** Gives the address this pass, in place of any that it had. */
  void putPass(Email email, Pass pass, Instant now, Instant expiresAt);

  /** The address's pass, however the address is typed, unless it has expired. */
  Optional<Pass> passOf(Email email, Instant now);
}
