package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** How requests with legacy API keys are treated, from the most lenient mode to the strictest. */
public enum LegacyMode {
  ALLOW,
  WARN,
  DENY;

  public static LegacyMode parse(String text) {
    return Arrays.stream(values())
        .filter(mode -> mode.code().equals(text))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("mode", "must be allow, warn or deny"));
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  LegacyMode atLeast(LegacyMode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
