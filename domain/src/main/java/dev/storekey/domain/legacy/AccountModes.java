package dev.storekey.domain.legacy;

/** The modes that were set for one account. Each can only add to the global mode's strictness. */
public record AccountModes(LegacyMode byService, LegacyMode byOwner) {
  public static final AccountModes UNSET = new AccountModes(LegacyMode.ALLOW, LegacyMode.ALLOW);

  public LegacyMode strictest() {
    return byService.atLeast(byOwner);
  }
}
