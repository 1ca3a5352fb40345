package dev.storekey.domain.account;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.shared.Reason;

/** A {@link Person} as an active member of one account. Only authentication builds one. */
public record Teammate(Person person, Actor actor, Account account, Membership membership) {

  public Permit requireMember() {
    person.requireAccountWide();
    return actor.require();
  }

  public Permit requireOwner() {
    if (!membership.isActiveOwner() || person.session() instanceof StoreActor) {
      throw Reason.OWNER_REQUIRED.because("Only an owner of the workspace may do this. Ask one.");
    }
    return actor.require();
  }
}
