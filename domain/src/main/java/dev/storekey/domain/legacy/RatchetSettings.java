package dev.storekey.domain.legacy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The server's settings for the {@link LegacyMode} of legacy API keys.
 *
 * @param initial the global mode until one is set through the service API
 * @param override takes precedence over every other mode, so that keys can be allowed again in an
 *     emergency
 */
public record RatchetSettings(LegacyMode initial, @Nullable LegacyMode override) {
  /**
   * An account's ratchet, given the stored modes. {@code global} is empty until it has been set.
   */
  public Ratchet ratchet(Optional<LegacyMode> global, AccountModes account) {
    return new Ratchet(override, global.orElse(initial), account);
  }
}
