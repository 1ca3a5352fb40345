package dev.storekey.application.token;

import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.token.Grantor;

/** Lets an owner mint a CLI token for a service account. */
public final class IssueServiceToken {
  private final IssueCliToken issue;
  private final KnownServiceAccounts services;
  private final RoleScopes roles;
  private final KnownAccounts accounts;

  public IssueServiceToken(
      IssueCliToken issue,
      KnownServiceAccounts services,
      RoleScopes roles,
      KnownAccounts accounts) {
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
