package dev.storekey.application.membership;

import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;

/**
 * The changes that keep {@link Memberships} in step with an outside directory, or a provider's
 * groups.
 */
public record DirectoryChanges(Memberships memberships) {

  /**
   * Stores a membership that the directory reported at its {@code confirmedAt}. It does nothing and
   * returns false if a change or report at least as new is already stored.
   */
  public boolean mirror(Membership membership) {
    return memberships
        .apply(membership, state -> state.mirror(membership))
        .before()
        .predates(membership.confirmedAt());
  }

  /** Ends a membership that the directory no longer lists; false if something newer is stored. */
  public boolean mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    return memberships.apply(account, user, state -> state.mirrorRemoval(asOf)).removedMember();
  }

  /**
   * Applies a token that lists the account's group: it confirms a member, or admits a newcomer.
   *
   * @param newcomer the membership for somebody who has none, confirmed at the token's {@code iat}
   * @return whether the person was admitted
   */
  public boolean mirrorGroup(Membership newcomer) {
    return memberships.apply(newcomer, state -> state.mirrorGroup(newcomer)).addedMember();
  }

  /** Applies a token that lacks the account's group; true if that ended a membership. */
  public boolean mirrorGroupAbsence(AccountId account, UserId user, Instant issuedAt) {
    return memberships
        .apply(account, user, state -> state.mirrorGroupAbsence(issuedAt))
        .removedMember();
  }

  /** Whether the person is a member whom the provider has yet to add to the account's group. */
  public boolean needsGroup(AccountId account, UserId user) {
    return memberships.stateOf(account, user).needsGroup();
  }

  /**
   * Records that the member is about to be added to the group; false if the membership has ended.
   *
   * @param knownMissing whether the caller knows that the group does not have them
   */
  public boolean requestGroup(AccountId account, Holder holder, boolean knownMissing, Instant now) {
    return memberships
        .apply(account, holder.user(), state -> state.requestGroup(holder, knownMissing, now))
        .after()
        .history()
        .isHeldBy(holder);
  }

  /**
   * Records that the provider has added the member to the group; false if the membership has ended.
   */
  public boolean confirmGroup(AccountId account, Holder holder, Instant now) {
    return memberships
        .apply(account, holder.user(), state -> state.confirmGroup(holder, now))
        .after()
        .history()
        .isHeldBy(holder);
  }

  /** Records that the provider has taken somebody who is no member out of the group. */
  public void confirmGroupRemoval(AccountId account, UserId user, Instant now) {
    memberships.apply(account, user, state -> state.confirmGroupRemoval(now));
  }
}
