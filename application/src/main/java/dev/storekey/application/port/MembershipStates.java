package dev.storekey.application.port;

import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where each person's {@link MembershipState} is kept. A store only reads states and replaces them
 * by compare-and-set. The rules are in the core, whose {@code StoredMemberships} turns this into
 * {@link Memberships}.
 */
public interface MembershipStates {
  /** The result of {@link #replaceUnlessLastOwner}. */
  enum Outcome {
    REPLACED,
    /** The stored state is no longer the expected one. */
    CONFLICT,
    LAST_OWNER
  }

  /** {@link MembershipState#NONE} if nothing is stored. */
  MembershipState get(AccountId account, UserId user);

  /** The state's member alone. Every access check reads it, so a store may have a cheaper way. */
  default Optional<Membership> member(AccountId account, UserId user) {
    return Optional.ofNullable(get(account, user).member());
  }

  /** Stores {@code next} if the stored state is still {@code expected}; false if it is not. */
  boolean replace(AccountId account, UserId user, MembershipState expected, MembershipState next);

  /**
   * Like {@link #replace}, for a change that removes or demotes an active owner. It is refused if
   * the account has no other active owner whom it {@linkplain Account#admits admits}, even when
   * several such changes run concurrently.
   */
  Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next);

  /** A page of the person's memberships, in the order of {@link Memberships#byAccount}. */
  Page<Membership> of(UserId user, PageRequest page);

  /**
   * A page of the account's members, in the order of {@link Memberships#byUser}. It shows every
   * completed write.
   */
  Page<Membership> in(AccountId account, PageRequest page);

  /** The last directory answer that was stored for the person. */
  Optional<Memberships.Answer> answerOf(UserId user);

  /**
   * Stores {@code next} if the stored answer is still {@code expected}, where null means that none
   * is stored; false otherwise.
   */
  boolean replaceAnswer(
      UserId user, Memberships.@Nullable Answer expected, Memberships.Answer next);

  /** Takes a deleted account out of a person's answer, which was as it is {@code seen}. */
  default void dropFromAnswer(Stored.DirectoryAnswer seen, AccountId account) {
    Memberships.Answer answer = seen.answer();
    if (answer.accounts().contains(account)
        && !replaceAnswer(
            seen.user(),
            answer,
            new Memberships.Answer(
                Sets.minus(answer.accounts(), Set.of(account)), answer.asOf()))) {
      answerOf(seen.user())
          .ifPresent(
              newer -> dropFromAnswer(new Stored.DirectoryAnswer(seen.user(), newer), account));
    }
  }
}
