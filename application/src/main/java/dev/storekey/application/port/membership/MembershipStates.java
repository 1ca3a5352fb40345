package dev.storekey.application.port.membership;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where each person's {@link MembershipState} is kept. A store only reads states and replaces them
 * by compare-and-set. The rules are in the core, in {@code Memberships}.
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

  /** The state's member alone. Every access check reads it. */
  Optional<Membership> member(AccountId account, UserId user);

  /** Stores {@code next} if the stored state is still {@code expected}; false if it is not. */
  boolean replace(AccountId account, UserId user, MembershipState expected, MembershipState next);

  /**
   * Like {@link #replace}, for a change that removes or demotes an active owner. It is refused if
   * the account has no other active owner whom it {@linkplain Account#admits admits}, even when
   * several such changes run concurrently.
   */
  Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next);

  /** A page of the person's memberships, in the order of {@link MembershipStates#byAccount}. */
  Page<Membership> of(UserId user, PageRequest page);

  /**
   * A page of the account's members, in the order of {@link MembershipStates#byUser}. It shows
   * every completed write.
   */
  Page<Membership> in(AccountId account, PageRequest page);

  /**
   * A page of the memberships that have this address, however it is typed, in the order of {@link
   * #byAccountAndUser}. It costs the same however many there are in all. Recent writes may be
   * missing.
   */
  Page<Membership> withEmail(Email address, PageRequest page);

  /**
   * The states, in any account, whose {@link MembershipState#nextExpiry()} is this time or earlier.
   * They are read as the stream is consumed, and recent writes may be missing.
   */
  Stream<Expiring> expiringBy(Instant time);

  /** A state, and whose it is. */
  record Expiring(AccountId account, UserId user, MembershipState state) {}

  /** The last directory answer that was stored for the person. */
  Optional<MembershipStates.Answer> answerOf(UserId user);

  /**
   * Stores {@code next} if the stored answer is still {@code expected}, where null means that none
   * is stored; false otherwise.
   */
  boolean replaceAnswer(
      UserId user, MembershipStates.@Nullable Answer expected, MembershipStates.Answer next);

  /** The accounts in which a directory listed a person, and the time of that answer. */
  record Answer(Set<AccountId> accounts, Instant asOf) {}

  static Position byAccount(Membership member) {
    return Position.alphabetical(member.account().value());
  }

  static Position byUser(Membership member) {
    return Position.alphabetical(member.user().value());
  }

  static Position byAccountAndUser(Membership member) {
    return Position.alphabetical(
        member.account().value() + " " + Sha256.hex(member.user().value(), 8));
  }

  /**
   * What a store indexes for {@link #withEmail}: the address's fingerprint, and then the position.
   */
  static @Nullable String emailKeyOf(@Nullable Membership member) {
    return member == null || member.email() == null
        ? null
        : emailKeyStart(member.email()) + byAccountAndUser(member).key();
  }

  static String emailKeyStart(Email address) {
    return address.fingerprint() + " ";
  }
}
