package dev.storekey.domain.invite;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;

/** Tells whoever holds an invite's link why it does not work. */
public final class InviteRefusals {
  private InviteRefusals() {}

  public static Refusal unknown() {
    return Reason.INVALID_INVITE.because(
        "That is not an invite. Check that the link was copied whole.");
  }

  /**
   * For an invite that is known to be closed.
   *
   * @param backed whether its inviter may still give what it gives
   */
  public static Refusal closed(
      Invite invite, RemovedShops removed, RoleScopes roles, boolean backed, Instant now) {
    if (invite.withdrawn()) {
      return gone("This invite was withdrawn.");
    }
    if (!invite.isLiveAt(now)) {
      return gone("This invite has expired.");
    }
    if (invite.namesAnyOf(removed)) {
      return gone("This invite is for a shop that has been removed.");
    }
    if (roles.find(invite.account(), invite.terms().role()).isEmpty()) {
      return gone("This invite is for a role that has been deleted.");
    }
    return gone(
        backed
            ? "This invite is used up."
            : "Whoever made this invite may no longer give what it offers.");
  }

  public static Refusal olderThanARemoval() {
    return gone("Your membership of this workspace has ended since this invite was made.");
  }

  public static Refusal noLongerKept() {
    return gone("This invite is over.");
  }

  private static Refusal gone(String why) {
    return Reason.INVITE_EXPIRED.because(why + " Ask for a new one.");
  }
}
