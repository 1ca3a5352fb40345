package dev.storekey.adapters.memory;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import java.time.Instant;
import java.util.Optional;

record MemoryDeployRequests(Table<String, DeployRequest> byKey) implements DeployRequests {
  @Override
  public void add(DeployRequest request) {
    byKey.add(request.key(), request);
  }

  @Override
  public Optional<DeployRequest> find(ShopId shop, String id) {
    return byKey.where(request -> request.shop().equals(shop) && request.id().equals(id)).stream()
        .findAny();
  }

  @Override
  public boolean advanceTo(DeployRequest next) {
    return byKey.updateIf(
        next.key(), stored -> stored.revision() == next.revision() - 1, any -> next);
  }

  @Override
  public Page<DeployRequest> of(ShopId shop, PageRequest page) {
    return page.cut(
        byKey.where(request -> request.shop().equals(shop)), DeployRequests::positionOf);
  }

  @Override
  public Page<DeployRequest> openIn(AccountId account, PageRequest page) {
    return page.cut(
        byKey.where(
            request ->
                request.account().equals(account) && request.status() == DeployRequest.Status.OPEN),
        DeployRequests::positionOf);
  }

  void removeMadeBefore(Instant cutoff) {
    byKey.removeIf(request -> request.createdAt().isBefore(cutoff));
  }
}
