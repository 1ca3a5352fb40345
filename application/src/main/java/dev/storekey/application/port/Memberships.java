package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Who belongs to which account. A person has at most one membership of each.
 *
 * <p>A new store implements {@link MembershipStates} instead, and gets this from the core. The
 * default methods keep an implementation that was written for 0.1.0 working as it did then.
 */
public interface Memberships {
  /**
   * Adds the membership. If the person has one already, updates that, and keeps its id and its
   * limit to some shops.
   *
   * @return the membership as stored
   */
  Membership put(Membership membership);

  /** A member's address; null if they have none, or are no member. */
  default @Nullable Email addressOf(AccountId account, UserId user) {
    return find(account, user).map(Membership::email).orElse(null);
  }

  /** Whether the connection has a SCIM token, and its holder is still an owner. */
  default boolean isScimTokenBacked(SsoConnection connection) {
    ScimToken token = connection.scimToken();
    return token != null
        && find(connection.account(), token.holder().user()).filter(token::isBackedBy).isPresent();
  }

  /** All that is known of the person in the account. */
  MembershipState stateOf(AccountId account, UserId user);

  /** A change to what is known of a person. It may have changed nothing. */
  record Transition(MembershipState before, MembershipState after) {
    public boolean addedMember() {
      return before.member() == null && after.member() != null;
    }

    public boolean removedMember() {
      return before.member() != null && after.member() == null;
    }
  }

  /** Applies a transition, again if another writer gets there first. The transition may refuse. */
  Transition apply(AccountId account, UserId user, UnaryOperator<MembershipState> transition);

  /**
   * The same, but empty if it would leave the account with no active owner, even when several such
   * changes run concurrently.
   */
  Optional<Transition> applyKeepingAnOwner(
      AccountId account, UserId user, UnaryOperator<MembershipState> transition);

  /** Ends the person's membership; false if they had none. Either way, the time is remembered. */
  boolean remove(AccountId account, UserId user, Instant now);

  /**
   * Stores a membership that the directory reported at its {@code confirmedAt}. It does nothing and
   * returns false if a change or report at least as new is already stored.
   */
  boolean mirror(Membership membership);

  /** Ends a membership that the directory no longer lists; false if something newer is stored. */
  boolean mirrorRemoval(AccountId account, UserId user, Instant asOf);

  /**
   * Applies a token that lists the account's group: it confirms a member, or admits a newcomer.
   *
   * @param newcomer the membership for somebody who has none, confirmed at the token's {@code iat}
   * @return whether the person was admitted
   */
  default boolean mirrorGroup(Membership newcomer) {
    Membership known = find(newcomer.account(), newcomer.user()).orElse(null);
    if (known == null) {
      return mirror(newcomer);
    }
    mirror(
        new Membership(
            known.id(),
            known.account(),
            known.user(),
            newcomer.email(),
            known.role(),
            known.status(),
            known.joinedAt(),
            newcomer.confirmedAt()));
    return false;
  }

  /** Applies a token that lacks the account's group; true if that ended a membership. */
  default boolean mirrorGroupAbsence(AccountId account, UserId user, Instant issuedAt) {
    return mirrorRemoval(account, user, issuedAt);
  }

  /**
   * Adds the membership unless the person has one, or was removed at {@code invitedAt} or later.
   * The member then {@link Seat#awaitsGroup awaits their group} until {@link #confirmGroup}, {@link
   * #put} or {@link #mirror} is applied. Meanwhile {@link #mirrorRemoval} ignores reports up to
   * {@code awaitsGroupUntil}.
   */
  boolean join(Membership membership, Instant invitedAt, Instant awaitsGroupUntil);

  /** Whether the person is a member whom the provider has yet to add to the account's group. */
  default boolean needsGroup(AccountId account, UserId user) {
    return seatOf(account, user).awaitsGroup();
  }

  /**
   * Records that the member is about to be added to the group; false if the membership has ended.
   *
   * @param knownMissing whether the caller knows that the group does not have them
   */
  default boolean requestGroup(
      AccountId account, Holder holder, boolean knownMissing, Instant now) {
    return heldBy(account, holder).isPresent();
  }

  /**
   * Records that the provider has added the member to the group; false if the membership has ended.
   */
  boolean confirmGroup(AccountId account, Holder holder, Instant now);

  /** Records that the provider has taken somebody who is no member out of the group. */
  default void confirmGroupRemoval(AccountId account, UserId user, Instant now) {}

  /** What an invite needs to know about the person, from one consistent read. */
  Seat seatOf(AccountId account, UserId user);

  /** The result of a change of role or a removal. */
  enum Change {
    MADE,
    NO_SUCH_MEMBER,
    LAST_OWNER
  }

  /**
   * Gives a member another role, or removes them if {@code role} is null, unless that would leave
   * the account with no active owner. This holds even when several such changes run concurrently.
   */
  Change changeKeepingAnOwner(AccountId account, UserId user, @Nullable Role role, Instant now);

  /**
   * A request to remove a person.
   *
   * @param keepAnOwner whether to refuse if they are the account's last active owner
   */
  record Removal(AccountId account, UserId user, boolean keepAnOwner) {}

  /** Makes the removal if the person's seat is still {@code seen}; empty if it has changed. */
  default Optional<Change> removeIfUnchanged(Removal removal, Seat seen, Instant now) {
    AccountId account = removal.account();
    UserId user = removal.user();
    if (!seatOf(account, user).equals(seen)) {
      return Optional.empty();
    }
    if (removal.keepAnOwner()) {
      return Optional.of(changeKeepingAnOwner(account, user, null, now));
    }
    return Optional.of(remove(account, user, now) ? Change.MADE : Change.NO_SUCH_MEMBER);
  }

  /** The accounts in which a directory listed a person, and the time of that answer. */
  record Answer(Set<AccountId> accounts, Instant asOf) {}

  /** Stores the answer unless one at least as new is stored. Returns the newer of the two. */
  Answer keepNewest(UserId user, Answer answer);

  Optional<Membership> find(AccountId account, UserId user);

  /** All of a person's memberships, in no order. */
  List<Membership> of(UserId user);

  /** A page of a person's memberships, in the order of {@link #byAccount}. */
  default Page<Membership> of(UserId user, PageRequest page) {
    return page.cut(of(user), Memberships::byAccount);
  }

  /** A page of the accounts that a person can log in to. */
  default Page<Membership> activeOf(UserId user, PageRequest page) {
    return page.filter(next -> of(user, next), Membership::isActive, Memberships::byAccount);
  }

  /** All of the members of the permit's account, in no order. It shows every completed write. */
  List<Membership> in(Permit permit);

  /**
   * A page of the members of the permit's account, in the order of {@link #byUser}. It shows every
   * completed write.
   */
  default Page<Membership> in(Permit permit, PageRequest page) {
    return page.cut(in(permit), Memberships::byUser);
  }

  /** The same page, for the platform and for an export. */
  default Page<Membership> inAccount(AccountId account, PageRequest page) {
    throw Store.lacks("listing members for the platform");
  }

  /** The owner who holds the trust; empty if that person is no longer an active owner. */
  default Optional<Membership> backerOf(Trust trust) {
    return find(trust.grant().account(), trust.holder().user()).filter(trust::isBackedBy);
  }

  /** The membership that a credential was issued under, unless it has ended. */
  default Optional<Membership> heldBy(AccountId account, Holder holder) {
    return find(account, holder.user()).filter(holder::isStill);
  }

  /** Whether the inviter may still give what the invite gives. */
  default boolean backs(Invite invite, RoleScopes roles) {
    return invite.isBackedBy(seatOf(invite.account(), invite.inviter().user()), roles);
  }

  static Position byAccount(Membership member) {
    return Position.alphabetical(member.account().value());
  }

  static Position byUser(Membership member) {
    return Position.alphabetical(member.user().value());
  }
}
