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
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.UserId;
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
  public Optional<Result> plan(Account account, ImportRow row) {
    return Optional.ofNullable(row.sub())
        .map(sub -> new Result("member", outcomeOf(account, sub, requireNonNull(row.role()))));
  }

  @Override
  public Result apply(Operator operator, Account account, ImportRow row, Result plan) {
    UserId sub = requireNonNull(row.sub());
    if (plan.adds()) {
      manage.put(
          operator,
          account.id(),
          new Identity(sub, row.email()),
          requireNonNull(row.role()),
          null,
          null,
          MembershipStatus.ACTIVE,
          Precondition.NONE);
    } else {
      manage.finishAdding(account.id(), sub);
    }
    return plan;
  }

  private Outcome outcomeOf(Account account, UserId sub, String role) {
    account.requireCanHave(sub);
    assignments.roleNamed(account.tenant(), role);
    MemberHistory history = memberships.historyOf(account.id(), sub);
    if (history.member() != null) {
      return Outcome.PRESENT;
    }
    return history.removedAt() == null ? Outcome.ADDED : Outcome.REMOVED;
  }
}
