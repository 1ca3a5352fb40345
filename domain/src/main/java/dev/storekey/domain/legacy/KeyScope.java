package dev.storekey.domain.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * What a legacy key was meant for. It was never enforced, and to start now would lock people out.
 */
public enum KeyScope {
  READ,
  READ_WRITE,
  ADMIN;

  public static KeyScope parse(String text) {
    return Arrays.stream(values())
        .filter(scope -> scope.code().equals(text))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("scope", "must be read, read_write or admin"));
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a use of these scopes is a read key writing. */
  public boolean isExceededBy(Set<Scope> used) {
    return this == READ && (used.contains(SETTINGS_WRITE) || used.contains(SETTINGS_DEPLOY_LIVE));
  }
}
