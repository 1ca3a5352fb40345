package dev.storekey.application.token;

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

  public IssueServiceToken(IssueCliToken issue, ServiceAccounts services, RoleScopes roles) {
    this.issue = issue;
    this.services = services;
    this.roles = roles;
  }

  public IssuedToken issue(SessionActor actor, String serviceAccountId, IssueCliToken.Order order) {
    ServiceAccount service = services.get(actor.requireOwner(), serviceAccountId);
    return issue.issue(actor, Grantor.of(actor, service, roles), order);
  }
}
