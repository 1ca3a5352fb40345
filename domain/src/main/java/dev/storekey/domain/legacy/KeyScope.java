package dev.storekey.domain.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * The access that a legacy API key was issued for. It is not enforced, because the keys' users have
 * never been held to it and could be locked out.
 */
public enum KeyScope {
  READ,
  READ_WRITE,
  ADMIN;

  public static KeyScope parse(String text) {
    return parse("scope", text);
  }

  /** A refusal names {@code field}. */
  public static KeyScope parse(String field, String text) {
    return Arrays.stream(values())
        .filter(scope -> scope.code().equals(text))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid(field, "must be read, read_write or admin"));
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is a read-only key and the scopes that were used include a write. */
  public boolean isExceededBy(Set<Scope> used) {
    return this == READ && (used.contains(SETTINGS_WRITE) || used.contains(SETTINGS_DEPLOY_LIVE));
  }
}
