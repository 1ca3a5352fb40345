package dev.storekey.application.port.session;

import dev.storekey.application.port.common.Examination;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Writes and reads session JWTs. */
public interface SessionJwts {

  /** Signs with the current key. */
  Secret sign(SessionClaims claims);

  /**
   * Begins to check the signature against the current and the previous key. It does not look at the
   * time. The result is empty if the credential is not a JWT that names our issuer.
   *
   * @throws Refusal {@code invalid_credential}, now or when it is finished, if it names our issuer
   *     and we did not sign it
   */
  Examination<Optional<SessionClaims>> examine(Secret credential);
}
