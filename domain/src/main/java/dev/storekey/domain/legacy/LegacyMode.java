package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Refusal;

/** How requests with legacy API keys are treated, from the most lenient mode to the strictest. */
public enum LegacyMode implements Coded {
  ALLOW,
  WARN,
  DENY;

  public static LegacyMode parse(String text) {
    return Coded.find(values(), text)
        .orElseThrow(() -> Refusal.invalid("mode", "must be allow, warn or deny"));
  }

  LegacyMode atLeast(LegacyMode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
