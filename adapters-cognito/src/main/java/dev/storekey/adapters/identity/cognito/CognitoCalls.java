package dev.storekey.adapters.identity.cognito;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.network.CallFailures;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.LimitExceededException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.ResourceNotFoundException;

/** Turns the failure of a call to Cognito's API into a refusal that says whether to repeat it. */
final class CognitoCalls {
  private CognitoCalls() {}

  /**
   * Makes the call.
   *
   * @param action its name in an IAM policy
   */
  static <T> T call(String action, Supplier<T> call) {
    try {
      return call.get();
    } catch (SdkException e) {
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "Cognito's groups could not be changed" + why(action, e), e);
    }
  }

  /** {@code harmless} are the errors with which Cognito says that there was nothing to do. */
  static void callIgnoring(
      Set<Class<? extends SdkException>> harmless, String action, Supplier<?> call) {
    try {
      call(action, call);
    } catch (Refusal e) {
      if (harmless.stream().noneMatch(kind -> kind.isInstance(e.getCause()))) {
        throw e;
      }
    }
  }

  static boolean isDenied(@Nullable Throwable failure) {
    return failure instanceof AwsServiceException answer
        && "AccessDeniedException".equals(answer.awsErrorDetails().errorCode());
  }

  private static String why(String action, SdkException failure) {
    if (failure instanceof LimitExceededException) {
      return switch (action) {
        case "CreateGroup" ->
            ": the pool has reached Cognito's quota of 10,000 groups. Repeating the request will not help until some are deleted.";
        case "AdminAddUserToGroup" ->
            ": the person has reached Cognito's quota of 100 groups for one user. Repeating the request will not help until they leave one.";
        default -> ": the pool has reached one of Cognito's quotas.";
      };
    }
    if (isDenied(failure)) {
      return ": Storekey's AWS identity is not allowed cognito-idp:" + action + " on the pool.";
    }
    if (failure instanceof ResourceNotFoundException && !action.startsWith("Admin")) {
      return ": Storekey's AWS account has no such pool. Check STOREKEY_OIDC_ISSUER.";
    }
    return CallFailures.explainAws(failure)
        .map(why -> ": " + why + ".")
        .orElse(". Repeat the request.");
  }
}
