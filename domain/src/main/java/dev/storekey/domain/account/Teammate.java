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

  /** Whether they are an owner, with a credential that has an owner's powers. */
  public boolean isOwner() {
    return membership.isActiveOwner() && (person.session() == null || actor.isOwner());
  }

  public Permit requireOwner() {
    if (!isOwner()) {
      throw Reason.OWNER_REQUIRED.because(
          membership.isActiveOwner()
              ? "This session is for one shop, or is from before you were an owner. Sign in to the workspace again."
              : "Only an owner of the workspace may do this. Ask one.");
    }
    return actor.require();
  }
}
