package dev.storekey.application.authentication;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ServiceAccountId;

/**
 * Checks that a credential's holder still belongs to the account, and limits the credential to the
 * holder's current role and shops.
 */
public final class CheckStanding {
  private final Memberships memberships;
  private final ServiceAccounts services;
  private final Accounts accounts;
  private final ScopeRegistry registry;
  private final RoleScopes roleScopes;

  record Standing(Account account, Membership membership, Grant grant) {}

  record ServiceStanding(Account account, Grant grant) {}

  /** Refuses every service account's token. Prefer the other constructor. */
  public CheckStanding(
      Memberships memberships, Accounts accounts, ScopeRegistry registry, RoleScopes roleScopes) {
    this(memberships, ServiceAccounts.NONE, accounts, registry, roleScopes);
  }

  public CheckStanding(
      Memberships memberships,
      ServiceAccounts services,
      Accounts accounts,
      ScopeRegistry registry,
      RoleScopes roleScopes) {
    this.services = services;
    this.memberships = memberships;
    this.accounts = accounts;
    this.registry = registry;
    this.roleScopes = roleScopes;
  }

  Standing of(Holder holder, Grant issued) {
    registry.requireKnown(issued);
    Membership membership =
        memberships.heldBy(issued.account(), holder).orElseThrow(CheckStanding::removed);
    Grant grant = issued.cappedAt(roleScopes.grantOf(membership));
    return new Standing(accountOf(issued), membership, grant);
  }

  ServiceStanding of(ServiceAccountId id, Grant issued) {
    registry.requireKnown(issued);
    ServiceAccount service =
        services
            .find(issued.account(), id)
            .orElseThrow(
                () ->
                    Reason.ACCESS_REVOKED.because(
                        "The service account that this token belongs to was deleted. Ask an owner."));
    return new ServiceStanding(accountOf(issued), issued.cappedAt(roleScopes.grantOf(service)));
  }

  private Account accountOf(Grant issued) {
    return accounts.find(issued.account()).orElseThrow(CheckStanding::removed);
  }

  private static Refusal removed() {
    return Reason.ACCESS_REVOKED.because(
        "The person this credential belongs to was removed from the account. Ask an owner for access.");
  }
}
