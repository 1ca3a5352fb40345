package dev.storekey.application.membership;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who belongs to which account. A person has at most one membership of each.
 *
 * <p>Each change reads a {@link MembershipState}, applies one of its transitions and stores the
 * result, and starts again if another writer got there first. A membership whose end has passed is
 * over in all that is read here, whatever is stored.
 */
public final class Memberships {
  private final MembershipStates states;
  private final InstantSource clock;

  public Memberships(MembershipStates states, InstantSource clock) {
    this.states = states;
    this.clock = clock;
  }

  /**
   * A request to remove a person.
   *
   * @param keepAnOwner whether to refuse if they are the account's last active owner
   */
  public record Removal(AccountId account, UserId user, boolean keepAnOwner) {}

  /** The result of a change of role or a removal. */
  public enum Change {
    MADE,
    NO_SUCH_MEMBER,
    LAST_OWNER
  }

  /** A change to what is known of a person. It may have changed nothing. */
  public record Transition(MembershipState before, MembershipState after) {
    public boolean addedMember() {
      return before.member() == null && after.member() != null;
    }

    public boolean removedMember() {
      return before.member() != null && after.member() == null;
    }
  }

  /**
   * Adds the membership. If the person has one already, updates that, and keeps its id and its
   * limit to some shops.
   *
   * @return the membership as stored
   */
  public Membership put(Membership membership) {
    return requireNonNull(apply(membership, state -> state.put(membership)).after().member());
  }

  /**
   * Adds the membership unless the person has one, or was removed at {@code invitedAt} or later.
   * The member then {@link MemberHistory#awaitsGroup awaits their group} until it is confirmed, or
   * they are {@link #put} or mirrored. Meanwhile a directory's reports of their removal are
   * ignored, up to {@code awaitsGroupUntil}.
   */
  public boolean join(Membership membership, Instant invitedAt, Instant awaitsGroupUntil) {
    return apply(membership, state -> state.join(membership, invitedAt, awaitsGroupUntil))
        .addedMember();
  }

  public DirectoryChanges directory() {
    return new DirectoryChanges(this);
  }

  /** Ends the person's membership; false if they had none. Either way, the time is remembered. */
  public boolean remove(AccountId account, UserId user, Instant now) {
    return apply(account, user, state -> state.remove(now)).removedMember();
  }

  /**
   * Applies a transition; empty if it would leave the account with no active owner, even when
   * several such changes run concurrently.
   */
  public Optional<Transition> applyKeepingAnOwner(
      AccountId account, UserId user, UnaryOperator<MembershipState> transition) {
    return apply(account, user, transition, /* keepAnOwner= */ true);
  }

  /** Makes the removal if the person's history is still {@code seen}; empty if it has changed. */
  public Optional<Change> removeIfUnchanged(Removal removal, MemberHistory seen, Instant now) {
    MembershipState stored = states.get(removal.account(), removal.user());
    MembershipState before = stored.asOf(clock.instant());
    if (!before.history().equals(seen)) {
      return Optional.empty();
    }
    return store(
        removal.account(),
        removal.user(),
        stored,
        new Transition(before, before.remove(now)),
        removal.keepAnOwner());
  }

  /** All that is known of the person in the account. */
  public MembershipState stateOf(AccountId account, UserId user) {
    return states.get(account, user).asOf(clock.instant());
  }

  public MemberHistory historyOf(AccountId account, UserId user) {
    return stateOf(account, user).history();
  }

  public Optional<Membership> find(AccountId account, UserId user) {
    return states.member(account, user).filter(member -> !member.hasEndedAt(clock.instant()));
  }

  /** All of a person's memberships, in no order. */
  public List<Membership> of(UserId user) {
    return Page.all(page -> of(user, page));
  }

  /** A page of a person's memberships, in the order of {@link MembershipStates#byAccount}. */
  public Page<Membership> of(UserId user, PageRequest page) {
    return lessTheEnded(states.of(user, page));
  }

  /**
   * A page of the members of the permit's account, in the order of {@link MembershipStates#byUser}.
   * It shows every completed write.
   */
  public Page<Membership> in(Permit permit, PageRequest page) {
    return inAccount(permit.tenant().accountId(), page);
  }

  /** A page of an account's members, for the platform and for an export. */
  public Page<Membership> inAccount(AccountId account, PageRequest page) {
    return lessTheEnded(states.in(account, page));
  }

  /** A page of the memberships that have this address. For display only. */
  public Page<Membership> withEmail(Email address, PageRequest page) {
    return lessTheEnded(states.withEmail(address, page));
  }

  /**
   * Those in any account whose next expiry is this time or earlier, as they are stored. Recent
   * writes may be missing.
   */
  public Stream<MembershipStates.Expiring> expiringBy(Instant time) {
    return states.expiringBy(time);
  }

  /** Whether the inviter may still give what the invite gives. */
  public boolean backs(Invite invite, RoleScopes roles, WorkspaceRules rules) {
    return invite.isBackedBy(historyOf(invite.account(), invite.inviter().user()), roles, rules);
  }

  /** The membership that a credential was issued under, unless it has ended. */
  public Optional<Membership> heldBy(AccountId account, Holder holder) {
    return find(account, holder.user()).filter(holder::isStill);
  }

  /** The owner who holds the trust; empty if that person is no longer an active owner. */
  public Optional<Membership> backerOf(Trust trust) {
    return find(trust.grant().account(), trust.holder().user()).filter(trust::isBackedBy);
  }

  /** A page of the accounts that a person can log in to. */
  public Page<Membership> activeOf(UserId user, PageRequest page) {
    return page.filter(next -> of(user, next), Membership::isActive, MembershipStates::byAccount);
  }

  /** All of them, in no order. */
  public List<Membership> activeOf(UserId user) {
    return of(user).stream().filter(Membership::isActive).toList();
  }

  /** Whether the connection has a SCIM token, and its holder is still an owner. */
  public boolean isScimTokenBacked(SsoConnection connection) {
    ScimToken token = connection.scimToken();
    return token != null
        && find(connection.account(), token.holder().user()).filter(token::isBackedBy).isPresent();
  }

  /** A member's address; null if they have none, or are no member. */
  public @Nullable Email addressOf(AccountId account, UserId user) {
    return find(account, user).map(Membership::email).orElse(null);
  }

  Transition apply(Membership subject, UnaryOperator<MembershipState> transition) {
    return apply(subject.account(), subject.user(), transition);
  }

  /** Applies a transition, again if another writer gets there first. The transition may refuse. */
  public Transition apply(
      AccountId account, UserId user, UnaryOperator<MembershipState> transition) {
    return apply(account, user, transition, /* keepAnOwner= */ false).orElseThrow();
  }

  private Optional<Transition> apply(
      AccountId account,
      UserId user,
      UnaryOperator<MembershipState> transition,
      boolean keepAnOwner) {
    while (true) {
      MembershipState stored = states.get(account, user);
      MembershipState before = stored.asOf(clock.instant());
      Transition next = new Transition(before, transition.apply(before));
      Optional<Change> change =
          next.after().equals(before)
              ? Optional.of(Change.MADE)
              : store(account, user, stored, next, keepAnOwner);
      if (change.isPresent()) {
        return Optional.of(next).filter(any -> change.get() != Change.LAST_OWNER);
      }
    }
  }

  /** Tries once. Empty if another writer got there first. */
  private Optional<Change> store(
      AccountId account,
      UserId user,
      MembershipState stored,
      Transition transition,
      boolean keepAnOwner) {
    MembershipState before = transition.before();
    MembershipState after = transition.after();
    if (keepAnOwner && before.isActiveOwner() && !after.isActiveOwner()) {
      return switch (states.replaceUnlessLastOwner(account, user, stored, after)) {
        case REPLACED -> Optional.of(Change.MADE);
        case LAST_OWNER -> Optional.of(Change.LAST_OWNER);
        case CONFLICT -> Optional.empty();
      };
    }
    if (!states.replace(account, user, stored, after)) {
      return Optional.empty();
    }
    return Optional.of(before.member() == null ? Change.NO_SUCH_MEMBER : Change.MADE);
  }

  private Page<Membership> lessTheEnded(Page<Membership> page) {
    Instant now = clock.instant();
    return new Page<>(
        page.items().stream().filter(member -> !member.hasEndedAt(now)).toList(), page.next());
  }
}
