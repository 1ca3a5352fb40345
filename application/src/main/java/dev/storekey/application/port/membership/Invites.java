package dev.storekey.application.port.membership;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** The invites. */
public interface Invites {

  /** Adds the invite unless its id is taken; false if it is. */
  boolean addIfNew(Invite invite);

  Optional<Invite> find(String id);

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(Invite next);

  /**
   * A page of the account's invites, in the order of {@link #positionOf}. For display only: recent
   * writes may be missing, and invites that can no longer be accepted may be included.
   */
  Page<Invite> ofAccount(AccountId account, PageRequest page);

  /** The last to expire comes first, so the expired ones are all at the end. */
  static Position positionOf(Invite invite) {
    return Position.newestFirst(invite.expiresAt(), invite.id());
  }
}
