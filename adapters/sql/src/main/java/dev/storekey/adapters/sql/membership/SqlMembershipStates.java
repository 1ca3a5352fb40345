package dev.storekey.adapters.sql.membership;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record SqlMembershipStates(Sql sql, MembershipRows rows, AnswerRows answers)
    implements MembershipStates {
  @Override
  public MembershipState get(AccountId account, UserId user) {
    return sql.read(MembershipRow.BY_KEY, user.value(), account.value())
        .orElse(MembershipState.NONE);
  }

  @Override
  public Optional<Membership> member(AccountId account, UserId user) {
    return sql.read(MembershipRow.MEMBER_BY_KEY, user.value(), account.value());
  }

  @Override
  public boolean replace(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    return sql.write(
        () -> {
          rows.lock(user.value(), account.value());
          boolean unchanged = get(account, user).equals(expected);
          if (unchanged) {
            rows.replace(MembershipRow.of(new Stored.Member(account, user, next)));
          }
          return unchanged;
        });
  }

  @Override
  public Outcome replaceUnlessLastOwner(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    return sql.write(
        () -> {
          lock(account);
          Optional<Account> rule = sql.read(AccountRow.BY_ID, account.value());
          if (rule.filter(
                  found -> hasOwner(account, owner -> !owner.equals(user) && found.admits(owner)))
              .isEmpty()) {
            return get(account, user).equals(expected) ? Outcome.LAST_OWNER : Outcome.CONFLICT;
          }
          return replace(account, user, expected, next) ? Outcome.REPLACED : Outcome.CONFLICT;
        });
  }

  @Override
  public Page<Membership> of(UserId user, PageRequest page) {
    return page.cut(
        members(() -> rows.pageOfUser(user.value(), page.afterKey(), page.fetchSize())),
        MembershipStates::byAccount);
  }

  @Override
  public Page<Membership> in(AccountId account, PageRequest page) {
    return page.cut(
        members(() -> rows.pageOfAccount(account.value(), page.afterKey(), page.fetchSize())),
        MembershipStates::byUser);
  }

  @Override
  public Page<Membership> withEmail(Email address, PageRequest page) {
    String start = MembershipStates.emailKeyStart(address);
    // A key's first part ends in a space, and this is the next character.
    String end = start.strip() + "!";
    return page.cut(
        members(() -> rows.pageOfAddress(start + page.afterKey(), end, page.fetchSize())),
        MembershipStates::byAccountAndUser);
  }

  @Override
  public Stream<Expiring> expiringBy(Instant time) {
    long by = time.toEpochMilli();
    return Lazily.<MembershipRow>batches(
            last ->
                sql.read(
                    () ->
                        last == null
                            ? rows.expiringBy(by, 0, "", "")
                            : rows.expiringBy(
                                by,
                                requireNonNull(last.nextExpiry()),
                                last.userId(),
                                last.accountId())))
        .map(MembershipRow.MAPPING::fromRow)
        .map(Stored.Member::asExpiring);
  }

  @Override
  public Optional<MembershipStates.Answer> answerOf(UserId user) {
    return sql.read(() -> answers.findById(user.value()))
        .map(row -> AnswerRow.MAPPING.fromRow(row).answer());
  }

  @Override
  public boolean replaceAnswer(
      UserId user, MembershipStates.@Nullable Answer expected, MembershipStates.Answer next) {
    AnswerRow row = AnswerRow.MAPPING.toRow(new Stored.DirectoryAnswer(user, next));
    return sql.changesARow(
        () ->
            expected == null
                ? answers.insertIfNew(row.userId(), row.asOf(), row.accounts())
                : answers.replace(
                    row.userId(), expected.asOf().toEpochMilli(), row.asOf(), row.accounts()));
  }

  /** Locks the account's row until the transaction ends; false if there is no such account. */
  public boolean lock(AccountId account) {
    return rows.lockAccount(account.value()) > 0;
  }

  /** The answer lasts only while the account's row is locked. */
  public boolean hasOwner(AccountId account, Predicate<UserId> counts) {
    return rows.activeOwners(account.value()).stream().map(UserId::new).anyMatch(counts);
  }

  private List<Membership> members(Supplier<List<MembershipRow>> query) {
    return sql.read(query).stream()
        .map(row -> requireNonNull(MembershipRow.MAPPING.fromRow(row).state().member()))
        .toList();
  }
}
