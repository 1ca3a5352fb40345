package dev.storekey.domain.account;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.shared.Reason;

/** A {@link Person} as an active member of one account. Only authentication builds one. */
public record Teammate(Person person, Actor actor, Account account, Membership membership) {

  public Permit requireMember() {
    person.requireAccountWide();
    return actor.require();
  }

  /** An owner's powers reach every shop, so a session that covers only some does not have them. */
  public boolean isOwner() {
    return membership.isActiveOwner() && actor.grant().coversAllShops();
  }

  public Permit requireOwner() {
    if (!isOwner()) {
      throw Reason.OWNER_REQUIRED.because(
          membership.isActiveOwner()
              ? "This session covers only some shops. Sign in to the whole workspace to act as its owner."
              : "Only an owner of the workspace may do this. Ask one.");
    }
    return actor.require();
  }
}
