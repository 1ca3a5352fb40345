package dev.storekey.domain.policy;

import dev.storekey.domain.shared.Reason;
import java.util.Set;
import java.util.regex.Pattern;

/** The request that a proxy asks about. */
public record GuardedRequest(String method, RequestPath path) {
  private static final Pattern METHOD = Pattern.compile("[A-Z][A-Z-]{0,31}");
  private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");

  public GuardedRequest {
    if (!SAFE.contains(method) && !METHOD.matcher(method).matches()) {
      throw Reason.AMBIGUOUS_REQUEST.because("The method must be one word in capitals.");
    }
  }

  public boolean mayChangeSomething() {
    return !SAFE.contains(method);
  }
}
