package dev.storekey.application.port;

import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one count of sign-ups, and the addresses that may pass its caps. */
public interface SignUps {
  SignUpCount count();

  /** Stores {@code next} if the stored total is one less than its; false if it is not. */
  boolean advanceTo(SignUpCount next);

  /** What an address showed: the invite of this id or, with none, one of the operator's codes. */
  record Pass(@Nullable String invite) {}

  /** Gives the address this pass, in place of any that it had. */
  void putPass(Email email, Pass pass, Instant now, Instant expiresAt);

  /** The address's pass, however the address is typed, unless it has expired. */
  Optional<Pass> passOf(Email email, Instant now);
}
