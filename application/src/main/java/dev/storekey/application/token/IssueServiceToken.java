package dev.storekey.application.token;

import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.token.Grantor;

/** Lets an owner mint a CLI token for a service account. */
public final class IssueServiceToken {
  private final IssueCliToken issue;
  private final KnownServiceAccounts services;
  private final KnownAccounts accounts;
  private final CurrentPolicy policy;

  public IssueServiceToken(
      IssueCliToken issue,
      KnownServiceAccounts services,
      KnownAccounts accounts,
      CurrentPolicy policy) {
    this.issue = issue;
    this.services = services;
    this.accounts = accounts;
    this.policy = policy;
  }

  public IssuedToken issue(SessionActor actor, String serviceAccountId, IssueCliToken.Order order) {
    ServiceAccount service =
        services
            .get(actor.requireOwner(), serviceAccountId)
            .without(accounts.get(actor.tenant().accountId()).removedShops());
    return issue.issue(actor, Grantor.of(actor, service, policy.roles()), order);
  }
}
