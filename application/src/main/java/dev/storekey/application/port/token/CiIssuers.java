package dev.storekey.application.port.token;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.Job;
import java.util.List;

/** The CI systems that the operator has listed. */
public interface CiIssuers {
  List<String> names();

  /**
   * Checks a job's OIDC token: its issuer, signature, time and audience.
   *
   * @throws Refusal {@code invalid_request} for a bad token, and {@code upstream_unavailable} if
   *     the issuer's keys cannot be fetched
   */
  Job verify(Secret token);
}
