package dev.storekey.application.authentication;

import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ServiceAccountId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks that a credential's holder still belongs to the account, and limits the credential to the
 * holder's current role and shops, less the shops that the account has removed.
 */
public final class CheckHolder {

  record Current(Account account, Membership membership, Grant grant) {}

  record CurrentService(Account account, Grant grant) {}

  private final CurrentPolicy policy;

  public CheckHolder(CurrentPolicy policy) {
    this.policy = policy;
  }

  /** A new list of what the standing of a member, or of a service account, rests on. */
  static List<Fact<?>> factsOf(AccountId account, Fact<?> holder) {
    return new ArrayList<>(List.of(holder, new Fact.OfRoles(account), new Fact.OfAccount(account)));
  }

  Current of(Holder holder, Grant issued, Instant now, Reads reads) {
    policy.scopes().requireKnown(issued);
    AccountId account = issued.account();
    Membership membership =
        reads
            .get(new Fact.OfMember(account, holder.user()))
            .filter(holder::isStill)
            .orElseThrow(CheckHolder::removed);
    if (membership.hasEndedAt(now)) {
      throw removed();
    }
    Grant grant = issued.cappedAt(rolesIn(reads).grantOf(membership));
    Account current = accountOf(account, reads);
    // A connection's people are out from the moment that it is deleted, before their memberships
    // end.
    if (!current.canHave(holder.user())) {
      throw removed();
    }
    return new Current(current, membership, current.removedShops().takenFrom(grant));
  }

  CurrentService of(ServiceAccountId id, Grant issued, Reads reads) {
    policy.scopes().requireKnown(issued);
    AccountId account = issued.account();
    ServiceAccount service =
        reads
            .get(new Fact.OfServiceAccount(account, id))
            .orElseThrow(
                () ->
                    Reason.ACCESS_REVOKED.because(
                        "The service account that this token belongs to was deleted. Ask an owner."));
    Account current = accountOf(account, reads);
    return new CurrentService(
        current,
        current.removedShops().takenFrom(issued.cappedAt(rolesIn(reads).grantOf(service))));
  }

  private RoleScopes rolesIn(Reads reads) {
    return policy
        .roles()
        .including((account, role) -> reads.get(new Fact.OfRoles(account)).find(account, role));
  }

  private Account accountOf(AccountId id, Reads reads) {
    return reads.get(new Fact.OfAccount(id)).orElseThrow(CheckHolder::removed);
  }

  private static Refusal removed() {
    return Reason.ACCESS_REVOKED.because(
        "The person this credential belongs to was removed from the workspace, or their membership has reached its end. Ask whoever manages access to it.");
  }
}
