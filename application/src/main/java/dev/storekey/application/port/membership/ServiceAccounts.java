package dev.storekey.application.port.membership;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import java.util.Optional;

/** Each account's service accounts. */
public interface ServiceAccounts {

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

  /** The oldest comes first. */
  static Position positionOf(ServiceAccount service) {
    return Position.alphabetical(service.id().value());
  }
}
