package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Pointers;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;

/** Lists an account's members. The index would not do, since a decision must see every one. */
public record MemberPointers(Table table) {
  private static final String AS_OF = "as_of";

  /**
   * Call this before writing the state in which they join. A pointer to somebody who is no member
   * is skipped.
   */
  public void add(AccountId account, UserId user, MembershipState joined) {
    table.write(
        new Write("put", keyOf(account, user))
            .when("attribute_not_exists(#PK) OR #as_of < ?", joined.updatedAt())
            .set(AS_OF, joined.updatedAt()));
  }

  /**
   * Call this after writing the state in which they have left. The pointer of a later membership
   * stays.
   */
  void remove(AccountId account, UserId user, MembershipState left) {
    try {
      table.deleteIf(
          new Write("erase", keyOf(account, user)).when("#as_of <= ?", left.updatedAt()));
    } catch (Refusal e) {
      // The removal is stored, so it must not seem to have failed.
    }
  }

  Page<Membership> page(AccountId account, PageRequest page) {
    return new Pointers(table, Key.membersOf(account), page.afterKey(), Position::alphabetical)
        .page(
            page,
            pointer -> Key.of(account, new UserId(pointer.text(Key.SORT))),
            MembershipItems::memberIn,
            MembershipStates::byUser);
  }

  private static Key keyOf(AccountId account, UserId user) {
    return new Key(Key.membersOf(account), user.value());
  }
}
