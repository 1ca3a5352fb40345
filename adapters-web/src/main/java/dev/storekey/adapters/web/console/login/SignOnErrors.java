package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.domain.shared.Reason;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The errors with which a person comes back from the identity provider. */
final class SignOnErrors {
  private static final Logger LOG = LoggerFactory.getLogger(SignOnErrors.class);

  private SignOnErrors() {}

  static @Nullable ProviderError of(@Nullable String code, @Nullable String description) {
    return code == null ? null : new ProviderError(code, description);
  }

  /**
   * What the provider refuses, a token of its own that fails, and why somebody is not let in, are
   * for the operator to see.
   */
  static Problem logged(Problem problem) {
    boolean refused =
        problem.is(Reason.AUTHENTICATION_FAILED)
            && !problem.extension(ProviderError.EXTENSION).isEmpty();
    if (refused
        || problem.is(Reason.NOT_A_MEMBER)
        || problem.is(Reason.INVALID_CREDENTIAL)
        || problem.is(Reason.CREDENTIAL_EXPIRED)) {
      LOG.warn("A single sign-on failed. {}", problem.detail());
    }
    return problem;
  }
}
