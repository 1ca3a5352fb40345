package dev.storekey.application.membership;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.MembershipStates;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@link Memberships} on any store. Each change reads a {@link MembershipState}, applies one of its
 * transitions and stores the result, and starts again if another writer got there first.
 */
public final class StoredMemberships implements Memberships {
  private final MembershipStates states;

  public StoredMemberships(MembershipStates states) {
    this.states = states;
  }

  /** Adds an account's first owner, for a store's {@link Accounts#create}. It is safe to repeat. */
  public void addFounder(Membership founder) {
    apply(founder, state -> state.found(founder));
  }

  @Override
  public Membership put(Membership membership) {
    return requireNonNull(apply(membership, state -> state.put(membership)).after().member());
  }

  @Override
  public boolean join(Membership membership, Instant invitedAt, Instant awaitsGroupUntil) {
    return apply(membership, state -> state.join(membership, invitedAt, awaitsGroupUntil))
        .addedMember();
  }

  @Override
  public boolean remove(AccountId account, UserId user, Instant now) {
    return apply(account, user, state -> state.remove(now)).removedMember();
  }

  @Override
  public boolean mirror(Membership membership) {
    return apply(membership, state -> state.mirror(membership))
        .before()
        .predates(membership.confirmedAt());
  }

  @Override
  public boolean mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    return apply(account, user, state -> state.mirrorRemoval(asOf)).removedMember();
  }

  @Override
  public boolean mirrorGroup(Membership newcomer) {
    return apply(newcomer, state -> state.mirrorGroup(newcomer)).addedMember();
  }

  @Override
  public boolean mirrorGroupAbsence(AccountId account, UserId user, Instant issuedAt) {
    return apply(account, user, state -> state.mirrorGroupAbsence(issuedAt)).removedMember();
  }

  @Override
  public boolean needsGroup(AccountId account, UserId user) {
    return states.get(account, user).needsGroup();
  }

  @Override
  public boolean requestGroup(AccountId account, Holder holder, boolean knownMissing, Instant now) {
    return apply(account, holder.user(), state -> state.requestGroup(holder, knownMissing, now))
        .after()
        .seat()
        .isHeldBy(holder);
  }

  @Override
  public boolean confirmGroup(AccountId account, Holder holder, Instant now) {
    return apply(account, holder.user(), state -> state.confirmGroup(holder, now))
        .after()
        .seat()
        .isHeldBy(holder);
  }

  @Override
  public void confirmGroupRemoval(AccountId account, UserId user, Instant now) {
    apply(account, user, state -> state.confirmGroupRemoval(now));
  }

  @Override
  public Change changeKeepingAnOwner(
      AccountId account, UserId user, @Nullable Role role, Instant now) {
    return applyKeepingAnOwner(
            account,
            user,
            state ->
                role == null && state.member() != null
                    ? state.remove(now)
                    : state.assign(
                        new Assignment(requireNonNullElse(role, Role.UNKNOWN), null), now))
        .map(made -> made.before().member() == null ? Change.NO_SUCH_MEMBER : Change.MADE)
        .orElse(Change.LAST_OWNER);
  }

  @Override
  public Optional<Transition> applyKeepingAnOwner(
      AccountId account, UserId user, UnaryOperator<MembershipState> transition) {
    while (true) {
      MembershipState before = states.get(account, user);
      Transition next = new Transition(before, transition.apply(before));
      Optional<Change> change =
          next.after().equals(before)
              ? Optional.of(Change.MADE)
              : store(account, user, next, /* keepAnOwner= */ true);
      if (change.isPresent()) {
        return Optional.of(next).filter(any -> change.get() != Change.LAST_OWNER);
      }
    }
  }

  @Override
  public Optional<Change> removeIfUnchanged(Removal removal, Seat seen, Instant now) {
    MembershipState before = states.get(removal.account(), removal.user());
    if (!before.seat().equals(seen)) {
      return Optional.empty();
    }
    return store(
        removal.account(),
        removal.user(),
        new Transition(before, before.remove(now)),
        removal.keepAnOwner());
  }

  @Override
  public Answer keepNewest(UserId user, Answer answer) {
    while (true) {
      Answer stored = states.answerOf(user).orElse(null);
      if (stored != null && !stored.asOf().isBefore(answer.asOf())) {
        return stored;
      }
      if (states.replaceAnswer(user, stored, answer)) {
        return answer;
      }
    }
  }

  @Override
  public MembershipState stateOf(AccountId account, UserId user) {
    return states.get(account, user);
  }

  @Override
  public Seat seatOf(AccountId account, UserId user) {
    return states.get(account, user).seat();
  }

  @Override
  public Optional<Membership> find(AccountId account, UserId user) {
    return states.member(account, user);
  }

  @Override
  public List<Membership> of(UserId user) {
    return Page.all(page -> of(user, page));
  }

  @Override
  public Page<Membership> of(UserId user, PageRequest page) {
    return states.of(user, page);
  }

  @Override
  public List<Membership> in(Permit permit) {
    return Page.all(page -> in(permit, page));
  }

  @Override
  public Page<Membership> in(Permit permit, PageRequest page) {
    return inAccount(permit.tenant().accountId(), page);
  }

  @Override
  public Page<Membership> inAccount(AccountId account, PageRequest page) {
    return states.in(account, page);
  }

  private Transition apply(Membership subject, UnaryOperator<MembershipState> transition) {
    return apply(subject.account(), subject.user(), transition);
  }

  @Override
  public Transition apply(
      AccountId account, UserId user, UnaryOperator<MembershipState> transition) {
    while (true) {
      MembershipState before = states.get(account, user);
      MembershipState after = transition.apply(before);
      if (after.equals(before) || states.replace(account, user, before, after)) {
        return new Transition(before, after);
      }
    }
  }

  /** Tries once. Empty if another writer got there first. */
  private Optional<Change> store(
      AccountId account, UserId user, Transition transition, boolean keepAnOwner) {
    MembershipState before = transition.before();
    MembershipState after = transition.after();
    if (keepAnOwner && before.isActiveOwner() && !after.isActiveOwner()) {
      return switch (states.replaceUnlessLastOwner(account, user, before, after)) {
        case REPLACED -> Optional.of(Change.MADE);
        case LAST_OWNER -> Optional.of(Change.LAST_OWNER);
        case CONFLICT -> Optional.empty();
      };
    }
    if (!states.replace(account, user, before, after)) {
      return Optional.empty();
    }
    return Optional.of(before.member() == null ? Change.NO_SUCH_MEMBER : Change.MADE);
  }
}
