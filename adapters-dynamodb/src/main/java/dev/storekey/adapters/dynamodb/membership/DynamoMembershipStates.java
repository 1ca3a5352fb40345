package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A person's memberships share a partition. */
public record DynamoMembershipStates(Table table) implements MembershipStates {
  public static final Mapping<Stored.DirectoryAnswer> ANSWER =
      MembershipMappings.DIRECTORY_ANSWER.storedAs(
          Layout.SAME.deriving("sub", Partition.DIRECTORY::idIn));

  @Override
  public MembershipState get(AccountId account, UserId user) {
    return table.get(Key.of(account, user)).map(MembershipItems::read).orElse(MembershipState.NONE);
  }

  @Override
  public Optional<Membership> member(AccountId account, UserId user) {
    return Optional.ofNullable(get(account, user).member());
  }

  @Override
  public boolean replace(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    Memberships.Transition change = new Memberships.Transition(expected, next);
    if (change.addedMember()) {
      new MemberPointers(table).add(account, user, next);
    }
    next.nextExpiry()
        .filter(any -> !next.nextExpiry().equals(expected.nextExpiry()))
        .ifPresent(at -> new ExpiryPointers(table).add(account, user, at));
    boolean written = table.write(MembershipItems.replacement(account, user, expected, next));
    if (written && change.removedMember()) {
      new MemberPointers(table).remove(account, user, next);
    }
    return written;
  }

  @Override
  public Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    if (!new DepartingOwners(table, this).enrol(account, user, expected)) {
      return get(account, user).equals(expected) ? Outcome.LAST_OWNER : Outcome.CONFLICT;
    }
    return replace(account, user, expected, next) ? Outcome.REPLACED : Outcome.CONFLICT;
  }

  @Override
  public Page<Membership> of(UserId user, PageRequest page) {
    Stream<Item> items =
        table.partition(Key.membershipsOf(user), page.afterKey(), page.fetchSize());
    return page.cut(members(items, page), MembershipStates::byAccount);
  }

  @Override
  public Page<Membership> in(AccountId account, PageRequest page) {
    return new MemberPointers(table).page(account, page);
  }

  @Override
  public Page<Membership> withEmail(Email address, PageRequest page) {
    Stream<Item> items =
        table.index().from(MembershipItems.listOf(address), page.afterKey(), page.fetchSize() + 1);
    return page.cut(
        items
            .flatMap(item -> MembershipItems.memberIn(item).stream())
            .limit(page.fetchSize() + 1)
            .toList(),
        MembershipStates::byAccountAndUser);
  }

  @Override
  public Stream<Expiring> expiringBy(Instant time) {
    return new ExpiryPointers(table).dueBy(time).map(Stored.Member::asExpiring);
  }

  @Override
  public Optional<MembershipStates.Answer> answerOf(UserId user) {
    return table.get(Key.directoryAnswerOf(user)).map(item -> ANSWER.read(item).answer());
  }

  @Override
  public boolean replaceAnswer(
      UserId user, MembershipStates.@Nullable Answer expected, MembershipStates.Answer next) {
    Key key = Key.directoryAnswerOf(user);
    Write write =
        expected == null
            ? Write.create(key)
            : new Write("answer", key).when("#as_of = ?", expected.asOf());
    return table.write(write.storing(ANSWER, new Stored.DirectoryAnswer(user, next)));
  }

  private static List<Membership> members(Stream<Item> items, PageRequest page) {
    return items
        .flatMap(item -> MembershipItems.memberIn(item).stream())
        .limit(page.fetchSize())
        .toList();
  }
}
