package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.adapters.dynamodb.token.DynamoTrusts;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** An account's service accounts share a partition, in which their ids put them in order. */
public record DynamoServiceAccounts(Table table) implements ServiceAccounts {
  /** Far longer than the SDK goes on retrying. */
  private static final Duration REMOVED_KEPT_FOR = Duration.ofDays(1);

  private static final String REVISION = "revision";

  @Override
  public void add(ServiceAccount service) {
    table.write(
        withState(Write.create(Key.of(service.account(), service.id())), service)
            .set("account_id", service.account().value())
            .set("created_by", service.createdBy().value())
            .set("created_at", service.createdAt()));
  }

  @Override
  public Optional<ServiceAccount> find(AccountId account, ServiceAccountId id) {
    return table.get(Key.of(account, id)).flatMap(DynamoServiceAccounts::read);
  }

  @Override
  public boolean advanceTo(ServiceAccount next) {
    return table.write(
        withState(new Write("advance", Key.of(next.account(), next.id())), next)
            .when("#revision = ?", next.revision() - 1));
  }

  /** Empties the item, as {@link DynamoTrusts#remove} does and for the same reason. */
  @Override
  public boolean remove(AccountId account, ServiceAccountId id) {
    return table.write(
        new Write("remove", Key.of(account, id))
            .when("attribute_exists(#revision)")
            .remove(REVISION, "name", "role", "shops", "created_by")
            .keptUntil(Instant.now().plus(REMOVED_KEPT_FOR)));
  }

  @Override
  public Page<ServiceAccount> of(AccountId account, PageRequest page) {
    return page.cut(
        table
            .partition(Key.serviceAccountsOf(account), page.afterKey(), page.fetchSize())
            .flatMap(item -> read(item).stream())
            .limit(page.fetchSize())
            .toList(),
        ServiceAccounts::positionOf);
  }

  private static Write withState(Write write, ServiceAccount service) {
    return write
        .set(REVISION, service.revision())
        .set("name", service.name())
        .set("role", StoredText.of(service.role()))
        .set("shops", service.shops().storedNames());
  }

  public static Optional<ServiceAccount> read(Item item) {
    if (!item.has(REVISION)) {
      return Optional.empty();
    }
    return Optional.of(
        new ServiceAccount(
            new ServiceAccountId(item.text(Key.SORT)),
            new AccountId(item.text("account_id")),
            item.text("name"),
            StoredText.roleIn(item.text("role")),
            ShopSet.stored(item.texts("shops")),
            new UserId(item.text("created_by")),
            item.time("created_at"),
            item.number(REVISION)));
  }
}
