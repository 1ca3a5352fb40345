package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who belongs to which account. A person has at most one membership of each. */
public interface Memberships {

  /**
   * Adds the membership or, if the person has one, applies it to that as {@link
   * Membership#continuing} does.
   *
   * @return the membership as stored
   */
  Membership put(Membership membership);

  /** Ends the person's membership; false if they had none. Either way, the time is remembered. */
  boolean remove(AccountId account, UserId user, Instant now);

  /**
   * As {@link #put}, for news that is as old as its {@code confirmedAt}. It does nothing, and is
   * false, if the person's place in the account was confirmed or removed then or later.
   */
  boolean mirror(Membership membership);

  /**
   * Ends a membership that was last confirmed before {@code asOf}; false if there is no such one.
   */
  boolean mirrorRemoval(AccountId account, UserId user, Instant asOf);

  /**
   * Adds the membership unless the person has one, or was removed at {@code invitedAt} or later. It
   * then {@link Seat#awaitsGroup awaits its group}, until it is confirmed, put or mirrored; and
   * meanwhile no {@link #mirrorRemoval} as of {@code awaitsGroupUntil} or earlier ends it.
   */
  boolean join(Membership membership, Instant invitedAt, Instant awaitsGroupUntil);

  /**
   * Records that the provider has the member in the group as of now; false if the membership has
   * ended.
   */
  boolean confirmGroup(AccountId account, Holder holder, Instant now);

  /**
   * All that is kept of a person's place. Each change of role or status moves its counts in the
   * same write.
   */
  Seat seatOf(AccountId account, UserId user);

  /** How {@link #changeKeepingAnOwner} came out. */
  enum Change {
    MADE,
    NO_SUCH_MEMBER,
    LAST_OWNER
  }

  /**
   * Gives a member another role or, with none, removes them, unless that would leave the account
   * with no active owner. That holds whatever other such changes are made at the same time.
   */
  Change changeKeepingAnOwner(AccountId account, UserId user, @Nullable Role role, Instant now);

  /** The accounts that a directory named for a person, at some time. */
  record Answer(Set<AccountId> accounts, Instant asOf) {}

  /** Keeps the answer unless one is kept that is as new, and returns whichever is then kept. */
  Answer keepNewest(UserId user, Answer answer);

  Optional<Membership> find(AccountId account, UserId user);

  /** All of a person's memberships, in no order. */
  List<Membership> of(UserId user);

  /** All of the members of the permit's account, in no order. For display: it may lag. */
  List<Membership> in(Permit permit);

  /** The owner whose word a trust is, unless they no longer are one. */
  default Optional<Membership> backerOf(Trust trust) {
    return find(trust.grant().account(), trust.holder().user()).filter(trust::isBackedBy);
  }

  /** The membership that a credential was issued under, unless it has ended. */
  default Optional<Membership> heldBy(AccountId account, Holder holder) {
    return find(account, holder.user()).filter(holder::isStill);
  }

  /** Whether the invite's maker has had the right to give it ever since they made it. */
  default boolean backs(Invite invite) {
    return invite.isBackedBy(seatOf(invite.account(), invite.inviter().user()));
  }
}
