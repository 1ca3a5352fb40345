package dev.storekey.adapters.dynamodb.publishing;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import java.util.List;
import java.util.Optional;

public final class DynamoShopifyLinks implements ShopifyLinks {
  private static final String ALL = "SHOPIFY";

  private final Table table;

  public DynamoShopifyLinks(Table table) {
    this.table = table;
  }

  @Override
  public void put(ShopifyLink link) {
    table.write(write("put", link));
  }

  @Override
  public boolean advanceTo(ShopifyLink next) {
    return table.write(
        write("advance", next)
            .when("#link_id = ? AND #revision = ?", next.id(), next.revision() - 1));
  }

  @Override
  public boolean remove(ShopId shop) {
    return table.write(
        new Write("remove", Key.shopifyLinkOf(shop))
            .when("attribute_exists(#link_id)")
            .remove(
                "link_id", "access_token", "refresh_token", TableSchema.LIST, TableSchema.PLACE));
  }

  @Override
  public Optional<ShopifyLink> find(ShopId shop) {
    return table
        .get(Key.shopifyLinkOf(shop))
        .filter(item -> item.has("link_id"))
        .map(item -> read(shop, item));
  }

  @Override
  public List<ShopId> all() {
    return table.index().all(ALL).stream()
        .map(item -> new ShopId(item.text(TableSchema.PLACE)))
        .toList();
  }

  private static Write write(String kind, ShopifyLink link) {
    ShopifyLink.Tokens tokens = link.tokens();
    Sealed refresh = tokens.refresh();
    return new Write(kind, Key.shopifyLinkOf(link.shop()))
        .listedIn(ALL, link.shop().value())
        .set("account_id", link.account().value())
        .set("domain", link.domain().value())
        .set("admin_domain", link.admin().value())
        .set("link_id", link.id())
        .set("revision", link.revision())
        .set("access_token", tokens.access().ciphertext())
        .setOrRemove("refresh_token", refresh == null ? null : refresh.ciphertext())
        .setOrRemove("expires_at", tokens.expiresAt())
        .setOrRemove("refreshing_until", tokens.refreshingUntil())
        .set("settled_version", link.progress().version())
        .setOrRemove("failure", link.progress().failure());
  }

  public static ShopifyLink read(ShopId shop, Item item) {
    Sealed refresh = item.has("refresh_token") ? new Sealed(item.text("refresh_token")) : null;
    return new ShopifyLink(
        shop,
        new AccountId(item.text("account_id")),
        new ShopDomain(item.text("domain")),
        new ShopDomain(item.text("admin_domain")),
        item.text("link_id"),
        item.number("revision"),
        new ShopifyLink.Tokens(
            new Sealed(item.text("access_token")),
            refresh,
            item.optionalTime("expires_at"),
            item.optionalTime("refreshing_until")),
        new ShopifyLink.Progress(item.number("settled_version"), item.optionalText("failure")));
  }
}
