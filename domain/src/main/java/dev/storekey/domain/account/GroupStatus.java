package dev.storekey.domain.account;

/**
 * Whether the identity provider's group can be expected to agree with a membership. It matters only
 * where those groups are the directory.
 */
public enum GroupStatus {
  /** Storekey has nothing to tell the provider, so a token is believed either way. */
  IN_STEP,
  /**
   * Storekey admitted the person, and the provider has not acknowledged adding them. On somebody
   * who has since been removed, it means that the call may have put them in the group afterwards.
   */
  ADD_PENDING,
  /** The provider has acknowledged adding them, but no token has shown the group yet. */
  ADDED
}
