package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import java.util.List;
import java.util.Optional;

/** Each account's service accounts. */
public interface ServiceAccounts {
  /** For a store that cannot keep any. */
  ServiceAccounts NONE =
      new ServiceAccounts() {
        @Override
        public void add(ServiceAccount service) {
          throw Store.lacks("service accounts");
        }

        @Override
        public Optional<ServiceAccount> find(AccountId account, ServiceAccountId id) {
          return Optional.empty();
        }

        @Override
        public boolean advanceTo(ServiceAccount next) {
          return false;
        }

        @Override
        public boolean remove(AccountId account, ServiceAccountId id) {
          return false;
        }

        @Override
        public Page<ServiceAccount> of(AccountId account, PageRequest page) {
          return new Page<>(List.of(), null);
        }
      };

  void add(ServiceAccount service);

  Optional<ServiceAccount> find(AccountId account, ServiceAccountId id);

  /** Stores {@code next} if the stored revision is one less than its revision; false otherwise. */
  boolean advanceTo(ServiceAccount next);

  /** Deletes it for good; false if the account has no such service account. */
  boolean remove(AccountId account, ServiceAccountId id);

  /**
   * A page of the account's, in the order of {@link #positionOf}. It shows every completed write.
   */
  Page<ServiceAccount> of(AccountId account, PageRequest page);

  /** The one that a request names in the permit's account, or a {@code not_found} refusal. */
  default ServiceAccount get(Permit permit, String id) {
    return ServiceAccountId.tryParse(id)
        .flatMap(known -> find(permit.tenant().accountId(), known))
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("This account has no service account with that id."));
  }

  /**
   * The one that the token belongs to; empty if it is a person's or a job's, or that one is
   * deleted.
   */
  default Optional<ServiceAccount> behind(CliToken token) {
    return token.holder().serviceAccount().flatMap(id -> find(token.grant().account(), id));
  }

  /** The oldest comes first. */
  static Position positionOf(ServiceAccount service) {
    return Position.alphabetical(service.id().value());
  }
}
