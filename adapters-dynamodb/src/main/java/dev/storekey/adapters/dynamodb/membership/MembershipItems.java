package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a {@link MembershipState} is kept in an item. */
public final class MembershipItems {
  private static final String ID = "membership_id";

  private static final Layout LAYOUT =
      Layout.SAME
          .renaming("sub", "user_id")
          .renaming("confirmed_at", "last_confirmed_at")
          .renaming("updated_at", "confirmed_at")
          .omitting("owner_lapses", 0L)
          .omitting("member_lapses", 0L)
          .omitting("merch_lapses", 0L);

  private static final Mapping<Membership> MEMBERSHIP =
      MembershipMappings.MEMBERSHIP.storedAs(LAYOUT);
  private static final Mapping<Stored.Member> OF_A_MEMBER =
      MembershipMappings.MEMBER.storedAs(LAYOUT);
  private static final Mapping<Stored.Member> OF_A_NON_MEMBER =
      MembershipMappings.MEMBER.storedAs(
          LAYOUT.renaming("role", "former_role").renaming("shops", "former_shops"));

  private MembershipItems() {}

  public static Mapping<Stored.Member> mappingOf(Item item) {
    return item.has(ID) ? OF_A_MEMBER : OF_A_NON_MEMBER;
  }

  public static MembershipState read(Item item) {
    return mappingOf(item).read(item).state();
  }

  public static Optional<Membership> memberIn(Item item) {
    return item.has(ID) ? Optional.of(MEMBERSHIP.read(item)) : Optional.empty();
  }

  /**
   * The write that stores {@code next} if the item is still {@code expected}. Every change raises
   * the time that it compares.
   */
  static Write replacement(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    Write write =
        new Write(kindOf(expected, next), Key.of(account, user))
            .clearing(mappingOf(expected), new Stored.Member(account, user, expected))
            .storing(mappingOf(next), new Stored.Member(account, user, next));
    listedByAddress(write, next.member());
    if (expected.equals(MembershipState.NONE)) {
      return write.when("attribute_not_exists(#PK)");
    }
    write.when("#confirmed_at = ?", expected.updatedAt());
    return expected.member() == null
        ? write.when("attribute_not_exists(#membership_id)")
        : write.when("#membership_id = ?", expected.member().id().value());
  }

  /** Puts the item in the index under the member's address, or takes it out if there is none. */
  public static Write listedByAddress(Write write, @Nullable Membership member) {
    return member == null || member.email() == null
        ? write.unlisted()
        : write.listedIn(listOf(member.email()), MembershipStates.byAccountAndUser(member).key());
  }

  static String listOf(Email address) {
    return "EMAIL#" + address.fingerprint();
  }

  private static Mapping<Stored.Member> mappingOf(MembershipState state) {
    return state.member() != null ? OF_A_MEMBER : OF_A_NON_MEMBER;
  }

  /**
   * The kind of {@link Write} for this change. Each kind has its own retry marker, so that another
   * node's change of a different kind does not erase the evidence that this write was made.
   */
  private static String kindOf(MembershipState expected, MembershipState next) {
    Membership before = expected.member();
    Membership after = next.member();
    if (after == null) {
      return "remove";
    }
    if (before == null) {
      return "join";
    }
    return before.hasRoleAndStatusOf(after)
            && before.limit().equals(after.limit())
            && before.end().equals(after.end())
        ? "confirm"
        : "role";
  }
}
