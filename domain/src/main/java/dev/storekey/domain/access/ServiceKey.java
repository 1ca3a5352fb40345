package dev.storekey.domain.access;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A key with which the platform's own programs call Storekey.
 *
 * @param resource the one whose tokens it introspects, if it is bound to one
 */
public record ServiceKey(
    String name, SecretHash hash, Set<ServiceRight> rights, @Nullable ResourceUri resource) {
  /** It is safe as a metric's label, and as a plain value in YAML. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,39}");

  private static final int FINGERPRINT_LENGTH = 8;

  public ServiceKey {
    if (!NAME.matcher(name).matches()) {
      throw Refusal.invalid(
          "name", "must be at most 40 letters, digits and . _ -, such as prometheus");
    }
    rights = Set.copyOf(rights);
  }

  /**
   * A key that was given as text alone. It may do everything, and is named by the start of its
   * hash.
   */
  public static ServiceKey unnamed(Secret text) {
    SecretHash hash = text.hash();
    return new ServiceKey(
        "key-" + hash.hex().substring(0, FINGERPRINT_LENGTH),
        hash,
        Set.of(ServiceRight.ADMIN),
        null);
  }

  public boolean allows(ServiceRight right) {
    return rights.contains(right) || rights.contains(ServiceRight.ADMIN);
  }
}
