package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Optional;

/** The invites. */
public interface Invites {

  void add(Invite invite);

  /** Adds the invite unless its id is taken; false if it is. The default is not safe in a race. */
  default boolean addIfNew(Invite invite) {
    boolean free = find(invite.id()).isEmpty();
    if (free) {
      add(invite);
    }
    return free;
  }

  /**
   * Whether it keeps an invite's shops and custom role. If not, it is given no invite with either.
   */
  default boolean keepsAssignments() {
    return false;
  }

  default void requireKeeps(Assignment assignment) {
    if (!assignment.isPlain() && !keepsAssignments()) {
      throw Store.lacks("invites to some shops");
    }
  }

  Optional<Invite> find(String id);

  /** Finds an invite by the text in its link; empty unless the secret matches too. */
  default Optional<Invite> findByText(Secret text) {
    return InviteText.tryParse(text)
        .flatMap(
            parts -> find(parts.id()).filter(found -> found.secretHash().matches(parts.secret())));
  }

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(Invite next);

  /**
   * The invites of the permit's account, in no order. For display only: recent writes may be
   * missing, and invites that can no longer be accepted may be included.
   */
  List<Invite> of(Permit permit);

  /** A page of the same invites, in the order of {@link #positionOf}. */
  default Page<Invite> of(Permit permit, PageRequest page) {
    return page.cut(of(permit), Invites::positionOf);
  }

  /** The same page, for the platform. */
  default Page<Invite> ofAccount(AccountId account, PageRequest page) {
    throw Store.lacks("listing invites for the platform");
  }

  /**
   * Withdraws the invite, whatever else changes it meanwhile; false if it was withdrawn or is gone.
   */
  default boolean withdraw(String id) {
    Optional<Invite> open;
    do {
      open = find(id).filter(invite -> !invite.withdrawn());
    } while (open.isPresent() && !advanceTo(open.get().asWithdrawn()));
    return open.isPresent();
  }

  /** The last to expire comes first, so the expired ones are all at the end. */
  static Position positionOf(Invite invite) {
    return Position.newestFirst(invite.expiresAt(), invite.id());
  }
}
