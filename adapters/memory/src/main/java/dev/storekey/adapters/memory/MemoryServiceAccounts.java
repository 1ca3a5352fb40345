package dev.storekey.adapters.memory;

import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import java.util.Optional;

record MemoryServiceAccounts(Table<ServiceAccountId, ServiceAccount> services)
    implements ServiceAccounts {

  @Override
  public void add(ServiceAccount service) {
    services.add(service.id(), service);
  }

  @Override
  public Optional<ServiceAccount> find(AccountId account, ServiceAccountId id) {
    return services.find(id).filter(service -> service.account().equals(account));
  }

  @Override
  public boolean advanceTo(ServiceAccount next) {
    return services.updateIf(
        next.id(), stored -> stored.revision() == next.revision() - 1, any -> next);
  }

  @Override
  public boolean remove(AccountId account, ServiceAccountId id) {
    return services.removeIf(
        service -> service.id().equals(id) && service.account().equals(account));
  }

  @Override
  public Page<ServiceAccount> of(AccountId account, PageRequest page) {
    return page.cut(
        services.where(service -> service.account().equals(account)), ServiceAccounts::positionOf);
  }
}
