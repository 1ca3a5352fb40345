package dev.storekey.domain.legacy;

/**
 * The legacy-key modes that the platform and an owner have set for one account. Each applies only
 * if it is stricter than the global mode.
 */
public record AccountModes(LegacyMode byService, LegacyMode byOwner) {
  public static final AccountModes UNSET = new AccountModes(LegacyMode.ALLOW, LegacyMode.ALLOW);

  public LegacyMode strictest() {
    return byService.atLeast(byOwner);
  }
}
