package dev.storekey.adapters.dynamodb.account;

import static dev.storekey.adapters.dynamodb.table.Item.OWNER;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Pointers;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.Optional;

/**
 * The item stored under a shop's domain is authoritative. The account also has a pointer item for
 * each domain, which is written first and never removed, so following the pointers lists every shop
 * without using the index.
 */
public record DynamoShops(Table table) implements Shops {
  public static final Mapping<Shop> MAPPING =
      AccountMappings.SHOP.storedAs(Layout.SAME.renaming("store_id", "shop_id"));

  /** What is left in the item of a shop that was removed. */
  public static final Mapping<Stored.KnownDomain> REMOVED =
      AccountMappings.KNOWN_DOMAIN.storedAs(Layout.SAME.deriving("domain", Partition.SHOP::idIn));

  @Override
  public Optional<Shop> put(Shop shop) {
    Table.Outcome outcome =
        register(
            shop,
            new Write("put", Key.of(shop.domain()))
                .when(
                    "attribute_not_exists(#system_account_id) OR #system_account_id = ?",
                    shop.owner().value()));
    return outcome.written()
        ? Optional.of(outcome.item().flatMap(DynamoShops::read).orElse(shop))
        : Optional.empty();
  }

  @Override
  public boolean putIfNew(Shop shop) {
    return register(shop, Write.create(Key.of(shop.domain()))).written();
  }

  @Override
  public boolean wasEverRegistered(ShopDomain domain) {
    return table.get(Key.of(domain)).isPresent();
  }

  /**
   * Empties the item rather than deleting it, so that the domain is still known to have been
   * registered, and an SDK retry can find the marker that each {@link Write} leaves.
   */
  @Override
  public boolean remove(Shop shop) {
    // The profile is first, since only the shop leads to it.
    table.delete(Key.profileOf(shop.id()));
    return table.write(
        new Write("remove", Key.of(shop.domain()))
            .when("#shop_id = ?", shop.id().value())
            .set(Item.LAST_OWNER, shop.owner().value())
            .remove(OWNER, "shop_id", "name", "generation"));
  }

  @Override
  public Optional<Shop> find(ShopDomain domain) {
    return table.get(Key.of(domain)).flatMap(DynamoShops::read);
  }

  @Override
  public Page<Shop> ownedBy(SystemAccountId owner, PageRequest page) {
    return new Pointers(table, Key.shopsOf(owner), page.afterKey(), Position::alphabetical)
        .page(
            page,
            pointer -> Key.of(new ShopDomain(pointer.text(Key.SORT))),
            item -> read(item).filter(shop -> shop.owner().equals(owner)),
            Shops::positionOf);
  }

  private Table.Outcome register(Shop shop, Write write) {
    table.write(new Write("put", new Key(Key.shopsOf(shop.owner()), shop.domain().value())));
    return table.attempt(
        write
            .storing(MAPPING, shop)
            .remove(Item.LAST_OWNER)
            .setIfAbsent("shop_id", shop.id().value())
            .setIfAbsent("generation", (long) shop.generation()));
  }

  public static Optional<Shop> read(Item item) {
    return item.has(OWNER) ? Optional.of(MAPPING.read(item)) : Optional.empty();
  }
}
