package dev.storekey.application.token;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.token.Grantor;

/** Lets an owner mint a CLI token for a service account. */
public final class IssueServiceToken {
  private final IssueCliToken issue;
  private final ServiceAccounts services;
  private final RoleScopes roles;
  private final Accounts accounts;

  public IssueServiceToken(
      IssueCliToken issue, ServiceAccounts services, RoleScopes roles, Accounts accounts) {
    this.issue = issue;
    this.services = services;
    this.roles = roles;
    this.accounts = accounts;
  }

  public IssuedToken issue(SessionActor actor, String serviceAccountId, IssueCliToken.Order order) {
    ServiceAccount service =
        services
            .get(actor.requireOwner(), serviceAccountId)
            .without(accounts.get(actor.tenant().accountId()).removedShops());
    return issue.issue(actor, Grantor.of(actor, service, roles), order);
  }
}
