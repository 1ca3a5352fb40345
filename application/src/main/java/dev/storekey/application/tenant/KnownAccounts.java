package dev.storekey.application.tenant;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

/** Finds the account that a request names, or refuses the request. */
public final class KnownAccounts {
  private final Accounts accounts;

  public KnownAccounts(Accounts accounts) {
    this.accounts = accounts;
  }

  public Optional<Account> find(AccountId id) {
    return accounts.find(id);
  }

  public Optional<Account> findBySystemId(SystemAccountId id) {
    return accounts.findBySystemId(id);
  }

  /**
   * The account, or a {@code not_found} refusal. Use it only where the caller may learn whether the
   * account exists.
   */
  public Account get(AccountId id) {
    return find(id)
        .orElseThrow(
            () ->
                Reason.NOT_FOUND.because(
                    accounts.wasDeleted(id)
                        ? "That workspace has been deleted."
                        : "There is no such workspace. Provision it first."));
  }

  /** The account, or a refusal if it is missing or being deleted. */
  public Account getToChange(AccountId id) {
    return get(id).requireNotDeleting();
  }

  public Administrator administeredBy(Operator operator, AccountId id) {
    return Administrator.of(operator, getToChange(id));
  }
}
