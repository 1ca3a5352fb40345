package dev.storekey.application.port.session;

import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Writes and reads session JWTs. */
public interface SessionJwts {

  /** Signs with the current key. */
  Secret sign(SessionClaims claims);

  /**
   * Checks the signature against the current and the previous key. It does not look at the time.
   *
   * @return empty if the credential is not a JWT that names our issuer
   * @throws Refusal {@code invalid_credential} if it names our issuer and we did not sign it
   */
  Optional<SessionClaims> verify(Secret credential);

  /** Does the quick first part of {@link #verify}, which may refuse as that would. */
  default Examination<Optional<SessionClaims>> examine(Secret credential) {
    return new Examination<>(Effort.WAITING, () -> verify(credential));
  }
}
