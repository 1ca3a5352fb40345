package dev.storekey.domain.account;

/**
 * Whether the identity provider's group can be expected to agree with a membership. It matters only
 * where the provider's groups are the source of truth for memberships.
 */
public enum GroupStatus {
  /**
   * No call to the provider is outstanding, so an identity token is believed whether or not it
   * lists the group.
   */
  IN_STEP,
  /**
   * Storekey admitted the person, and the provider has not acknowledged adding them. If the person
   * has since been removed, the call that adds them may have put them in the group after the
   * removal.
   */
  ADD_PENDING,
  /** The provider has acknowledged adding them, but no token has shown the group yet. */
  ADDED
}
