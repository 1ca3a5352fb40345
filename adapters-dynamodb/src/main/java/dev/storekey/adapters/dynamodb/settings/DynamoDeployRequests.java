package dev.storekey.adapters.dynamodb.settings;

import static dev.storekey.application.mapping.DeployRequestMappings.REQUEST;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopId;
import java.util.Optional;
import java.util.stream.Stream;

/** A shop's requests share a partition, and the index lists each account's open ones. */
public record DynamoDeployRequests(Table table) implements DeployRequests {
  @Override
  public void add(DeployRequest request) {
    table.write(holding(Write.create(keyOf(request)), request));
  }

  @Override
  public Optional<DeployRequest> find(ShopId shop, String id) {
    return table.get(Key.ofDeployRequest(shop, id)).map(REQUEST::read);
  }

  @Override
  public boolean advanceTo(DeployRequest next) {
    return table.write(
        holding(
                new Write(
                    next.status() == DeployRequest.Status.OPEN ? "attempt" : "close", keyOf(next)),
                next)
            .when("#revision = ?", next.revision() - 1));
  }

  @Override
  public Page<DeployRequest> of(ShopId shop, PageRequest page) {
    return cut(
        table.partition(
            Partition.DEPLOY_REQUESTS.key(shop.value()), page.afterKey(), page.fetchSize()),
        page);
  }

  @Override
  public Page<DeployRequest> openIn(AccountId account, PageRequest page) {
    return cut(
        table.index().from(openListOf(account), page.afterKey(), page.fetchSize() + 1), page);
  }

  private static Write holding(Write write, DeployRequest request) {
    write.storing(REQUEST, request).keptUntil(request.createdAt().plus(KeepFor.DEPLOY_REQUESTS));
    return request.status() == DeployRequest.Status.OPEN
        ? write.listedIn(openListOf(request.account()), request.id())
        : write.unlisted();
  }

  private static Page<DeployRequest> cut(Stream<Item> items, PageRequest page) {
    return page.cut(
        items.limit(page.fetchSize() + 1).map(REQUEST::read).toList(), DeployRequests::positionOf);
  }

  private static Key keyOf(DeployRequest request) {
    return Key.ofDeployRequest(request.shop(), request.id());
  }

  private static String openListOf(AccountId account) {
    return "OPENREQUESTS#" + account.value();
  }
}
