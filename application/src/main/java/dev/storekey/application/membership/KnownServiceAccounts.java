package dev.storekey.application.membership;

import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import java.util.Optional;

/** Finds the service account that a request or a token names. */
public final class KnownServiceAccounts {
  private final ServiceAccounts services;

  public KnownServiceAccounts(ServiceAccounts services) {
    this.services = services;
  }

  /** The one that a request names in the permit's account, or a {@code not_found} refusal. */
  public ServiceAccount get(Permit permit, String id) {
    return ServiceAccountId.tryParse(id)
        .flatMap(known -> services.find(permit.tenant().accountId(), known))
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("This account has no service account with that id."));
  }

  /**
   * The one that the token belongs to; empty if it is a person's or a job's, or that one is
   * deleted.
   */
  public Optional<ServiceAccount> behind(CliToken token) {
    return token
        .holder()
        .serviceAccount()
        .flatMap(id -> services.find(token.grant().account(), id));
  }
}
