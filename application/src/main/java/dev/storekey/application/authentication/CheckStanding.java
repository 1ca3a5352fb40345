package dev.storekey.application.authentication;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Tenant;

/**
 * Checks that a credential's holder is still a member, and limits the credential's scopes to those
 * of the holder's current role.
 */
public final class CheckStanding {
  private final Memberships memberships;
  private final Accounts accounts;
  private final ScopeRegistry registry;
  private final RoleScopes roleScopes;

  record Standing(Tenant tenant, Membership membership, Grant grant) {}

  public CheckStanding(
      Memberships memberships, Accounts accounts, ScopeRegistry registry, RoleScopes roleScopes) {
    this.memberships = memberships;
    this.accounts = accounts;
    this.registry = registry;
    this.roleScopes = roleScopes;
  }

  Standing of(Holder holder, Grant issued) {
    registry.requireKnown(issued);
    Membership membership =
        memberships.heldBy(issued.account(), holder).orElseThrow(CheckStanding::removed);
    Grant grant = issued.cappedAt(roleScopes.of(membership));
    Account account = accounts.find(issued.account()).orElseThrow(CheckStanding::removed);
    return new Standing(account.tenant(), membership, grant);
  }

  private static Refusal removed() {
    return Reason.ACCESS_REVOKED.because(
        "The person this credential belongs to was removed from the account. Ask an owner for access.");
  }
}
