package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** An account's service accounts share a partition, in which their ids put them in order. */
public record DynamoServiceAccounts(Table table) implements ServiceAccounts {
  /** Far longer than the SDK goes on retrying. */
  private static final Duration REMOVED_KEPT_FOR = Duration.ofDays(1);

  private static final String REVISION = "revision";

  public static final Mapping<ServiceAccount> MAPPING =
      TeamMappings.SERVICE_ACCOUNT.storedAs(
          Layout.SAME.deriving("service_account_id", item -> item.text(Key.SORT)));

  @Override
  public void add(ServiceAccount service) {
    table.write(Write.create(Key.of(service.account(), service.id())).storing(MAPPING, service));
  }

  @Override
  public Optional<ServiceAccount> find(AccountId account, ServiceAccountId id) {
    return table.get(Key.of(account, id)).flatMap(DynamoServiceAccounts::read);
  }

  @Override
  public boolean advanceTo(ServiceAccount next) {
    return table.write(
        new Write("advance", Key.of(next.account(), next.id()))
            .storing(MAPPING, next)
            .when("#revision = ?", next.revision() - 1));
  }

  /**
   * Empties the item, so that an SDK retry can still find the marker that each {@link Write}
   * leaves.
   */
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

  public static Optional<ServiceAccount> read(Item item) {
    return item.has(REVISION) ? Optional.of(MAPPING.read(item)) : Optional.empty();
  }
}
