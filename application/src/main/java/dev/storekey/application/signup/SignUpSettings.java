package dev.storekey.application.signup;

import dev.storekey.domain.shared.SecretHash;
import java.util.List;

/**
 * What the operator has said about signing up.
 *
 * @param selfServe whether a newcomer gets a workspace
 * @param inviteCodes each lets its holder past both caps
 */
public record SignUpSettings(
    boolean selfServe, long dailyCap, long totalCap, List<SecretHash> inviteCodes) {
  public static final long NO_CAP = Long.MAX_VALUE;
}
