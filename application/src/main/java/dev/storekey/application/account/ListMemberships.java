package dev.storekey.application.account;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a person which accounts they belong to, so that they can choose one to log in to. */
public final class ListMemberships {
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final DeletedAccounts deleted;

  public record Listed(Membership membership, Account account) {
    /** Why the person cannot enter it now; null if they can. */
    public @Nullable String whyClosed() {
      try {
        account.requireOpenTo(membership.user());
        return null;
      } catch (Refusal e) {
        return e.detail();
      }
    }
  }

  public ListMemberships(Memberships memberships, KnownAccounts accounts, DeletedAccounts deleted) {
    this.memberships = memberships;
    this.accounts = accounts;
    this.deleted = deleted;
  }

  public boolean hasActive(UserId user) {
    return !memberships.activeOf(user).isEmpty();
  }

  /** A page of the accounts that a person can log in or switch to. */
  public Page<Listed> activeOf(UserId user, PageRequest page) {
    return memberships.activeOf(user, page).map(this::listed);
  }

  public Page<Listed> of(Identity person, PageRequest page) {
    return memberships.of(person.user(), page).map(this::listed);
  }

  /** The last account of theirs to have been deleted, for 30 days. */
  public Optional<AccountId> lastDeletedOf(UserId user) {
    return deleted.accountOf(Reference.of(user));
  }

  private Listed listed(Membership member) {
    Account account = accounts.get(member.account());
    return new Listed(member.without(account.removedShops()), account);
  }
}
