package dev.storekey.domain.account;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import java.time.Instant;

/** One tenant's account. Its status decides access, so it is read on every request. */
public record Account(Tenant tenant, String name, Instant createdAt, AccountStatus status) {

  public Account {
    name = Text.name("name", name);
  }

  /** An active account. */
  public Account(Tenant tenant, String name, Instant createdAt) {
    this(tenant, name, createdAt, AccountStatus.ACTIVE);
  }

  /** Refuses a login or a credential of an account that is suspended, or being deleted. */
  public Account requireActive() {
    if (status != AccountStatus.ACTIVE) {
      throw Reason.ACCOUNT_SUSPENDED.because(
          "This account is suspended. Ask the platform that runs it.");
    }
    return this;
  }

  /** Refuses a change that would race with the account's erasure. */
  public Account requireNotDeleting() {
    if (isDeleting()) {
      throw Reason.ACCOUNT_DELETING.because(
          "This account is being deleted, which cannot be taken back.");
    }
    return this;
  }

  public boolean isDeleting() {
    return status == AccountStatus.DELETING;
  }

  public Account withStatus(AccountStatus next) {
    return new Account(tenant, name, createdAt, next);
  }

  public AccountId id() {
    return tenant.accountId();
  }

  public SystemAccountId systemId() {
    return tenant.systemAccountId();
  }

  public Account movedTo(CellId cell) {
    return new Account(
        new Tenant(id(), systemId(), cell, tenant.schema()), name, createdAt, status);
  }
}
