package dev.storekey.application.imports;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import java.util.Optional;

/**
 * Imports a row's person, if their {@code sub} is known. A member keeps the role that they have.
 */
public final class ImportMember implements ImportStep {

  private final ManageMembers manage;
  private final Memberships memberships;
  private final Assignments assignments;

  public ImportMember(ManageMembers manage, Memberships memberships, Assignments assignments) {
    this.manage = manage;
    this.memberships = memberships;
    this.assignments = assignments;
  }

  @Override
  public void check(Account account, ImportRow row) {
    if (row.sub() != null) {
      account.requireCanHave(row.sub());
      assignments.roleNamed(account.tenant(), requireNonNull(row.role()));
    }
  }

  @Override
  public Optional<Result> apply(Operator operator, Account account, ImportRow row) {
    return Optional.ofNullable(row.sub())
        .map(
            sub ->
                new Result(
                    "member",
                    add(
                        operator,
                        account.id(),
                        new Identity(sub, row.email()),
                        requireNonNull(row.role()))));
  }

  private Outcome add(Operator operator, AccountId account, Identity person, String role) {
    MemberHistory history = memberships.historyOf(account, person.user());
    if (history.member() != null) {
      manage.finishAdding(account, person.user());
      return Outcome.PRESENT;
    }
    if (history.removedAt() != null) {
      return Outcome.REMOVED;
    }
    manage.put(operator, account, person, role, null, MembershipStatus.ACTIVE, Precondition.NONE);
    return Outcome.ADDED;
  }
}
