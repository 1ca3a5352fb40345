package dev.storekey.domain.legacy;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Refusal;
import java.util.Set;

/**
 * The access that a legacy API key was issued for, from the narrowest to the widest. An imported
 * key is held to it. The Controller's keys are not, since Storekey cannot change their scope to let
 * a locked-out user back in.
 */
public enum KeyScope implements Coded {
  READ,
  READ_WRITE,
  ADMIN;

  public static KeyScope parse(String text) {
    return parse("scope", text);
  }

  /** A refusal names {@code field}. */
  public static KeyScope parse(String field, String text) {
    return Coded.find(values(), text)
        .orElseThrow(() -> Refusal.invalid(field, "must be read, read_write or admin"));
  }

  public boolean allows(Scope scope) {
    return this != READ || scope.name().endsWith(":read");
  }

  public boolean isExceededBy(Set<Scope> used) {
    return !used.stream().allMatch(this::allows);
  }

  public boolean isNarrowerThan(KeyScope other) {
    return compareTo(other) < 0;
  }
}
