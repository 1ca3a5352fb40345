package dev.storekey.application.signup;

import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.List;

/**
 * The operator's settings for signing up.
 *
 * @param selfServe whether a newcomer gets a workspace
 * @param inviteCodes each lets its holder past both caps
 */
public record SignUpSettings(
    boolean selfServe, long dailyCap, long totalCap, List<SecretHash> inviteCodes) {
  public static final long NO_CAP = Long.MAX_VALUE;

  public boolean isCapped() {
    return Math.min(dailyCap, totalCap) != NO_CAP;
  }

  boolean hasCode(Secret given) {
    return inviteCodes.stream().anyMatch(code -> code.matches(given));
  }
}
