package dev.storekey.domain.account;

import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;

/**
 * The person to whom a credential belongs. It names the membership as well as the person, so that
 * somebody who is removed and joins again does not get their old credentials back.
 */
public record Holder(UserId user, MembershipId membership) {

  public static Holder of(SessionActor person) {
    return new Holder(person.login().user(), person.login().membership());
  }

  public boolean isStill(Membership current) {
    return current.id().equals(membership);
  }
}
