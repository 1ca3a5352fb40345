package dev.storekey.application.platform;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Lets the platform suspend and resume an account, and start its deletion. */
public final class ChangeAccountStatus {
  /**
   * So that requests which were let in just before have made their writes when the erasure starts.
   */
  static final Duration SETTLING_TIME = Duration.ofSeconds(5);

  private final Accounts accounts;
  private final Deletions deletions;
  private final OperatorAccount operators;
  private final Journal journal;
  private final InstantSource clock;
  private final KnownAccounts knownAccounts;

  public ChangeAccountStatus(
      Accounts accounts,
      Deletions deletions,
      OperatorAccount operators,
      Journal journal,
      InstantSource clock,
      KnownAccounts knownAccounts) {
    this.accounts = accounts;
    this.deletions = deletions;
    this.operators = operators;
    this.journal = journal;
    this.clock = clock;
    this.knownAccounts = knownAccounts;
  }

  /** It holds from the next request on, on every node. A repeat changes nothing. */
  public Account set(Operator operator, AccountId id, AccountStatus status) {
    if (status == AccountStatus.DELETING) {
      throw new IllegalArgumentException("A deletion is started by delete");
    }
    Account account = knownAccounts.getToChange(id);
    if (account.status() == status) {
      return account;
    }
    boolean suspends = status == AccountStatus.SUSPENDED;
    if (suspends) {
      requireOrdinary(id);
    }
    AuditEvent event =
        AuditEvent.by(
            operator,
            id,
            suspends ? Action.ACCOUNT_SUSPENDED : Action.ACCOUNT_RESUMED,
            id.value(),
            clock.instant());
    return journal.recordIf(event, () -> accounts.changeStatus(account, status))
        ? account.withStatus(status)
        : set(operator, id, status);
  }

  /** Starts the deletion of a suspended account, which {@link EraseAccounts} carries out. */
  public Account delete(Operator operator, AccountId id) {
    Account account = knownAccounts.get(id);
    requireOrdinary(id);
    if (account.isDeleting()) {
      return account;
    }
    if (account.status() != AccountStatus.SUSPENDED) {
      throw Reason.NOT_SUSPENDED.because(
          "Only a suspended workspace can be deleted. Suspend it first.");
    }
    Instant now = clock.instant();
    AuditEvent event =
        AuditEvent.by(operator, id, Action.ACCOUNT_DELETION_STARTED, id.value(), now);
    return journal.recordIf(event, () -> deletions.begin(account, now.plus(SETTLING_TIME)))
        ? account.withStatus(AccountStatus.DELETING)
        : delete(operator, id);
  }

  /** Starts a deletion for a person, who must have typed the account's id. */
  public Account deleteConfirmed(Operator operator, AccountId id, String typed) {
    if (!typed.strip().equals(id.value())) {
      throw Reason.INVALID_REQUEST.because(
          "Nothing was deleted: what you typed is not the workspace's id.");
    }
    return delete(operator, id);
  }

  private void requireOrdinary(AccountId id) {
    if (operators.is(id)) {
      throw Reason.OPERATOR_ACCOUNT.because(
          "This is the operators' own workspace, which cannot be suspended or deleted.");
    }
  }
}
