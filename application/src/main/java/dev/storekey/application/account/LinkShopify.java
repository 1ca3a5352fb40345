package dev.storekey.application.account;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.publishing.PublishQueue;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.publishing.SealShopTokens;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import org.jspecify.annotations.Nullable;

/** Stores a shop's Shopify tokens, encrypted. */
public final class LinkShopify {
  private final ShopifyLinks links;
  private final Shopify shopify;
  private final Vault vault;
  private final PublishQueue publishing;
  private final Entropy entropy;

  /** {@code admin} is the host of the Admin API, where that is not the shop's own domain. */
  public record Order(@Nullable ShopDomain admin, Shopify.Credentials grant) {}

  public LinkShopify(
      ShopifyLinks links, Shopify shopify, Vault vault, PublishQueue publishing, Entropy entropy) {
    this.links = links;
    this.shopify = shopify;
    this.vault = vault;
    this.publishing = publishing;
    this.entropy = entropy;
  }

  /** An order for a shop whose tokens come by the app's own credentials, or else the server's. */
  public Order byClientCredentials(
      @Nullable ShopDomain admin, @Nullable String clientId, @Nullable Secret clientSecret) {
    return new Order(admin, shopify.byClientCredentials(clientId, clientSecret));
  }

  void requireUsable(ShopDomain shop, Order order) {
    shopify.requireUsable(requireNonNullElse(order.admin(), shop), order.grant());
  }

  void link(Account account, Shop shop, Order order) {
    ShopDomain admin = requireNonNullElse(order.admin(), shop.domain());
    ShopifyLink.Tokens tokens = new SealShopTokens(vault).seal(order.grant(), shop.id(), admin);
    links.put(
        new ShopifyLink(
            shop.id(),
            account.id(),
            shop.domain(),
            admin,
            entropy.newId(),
            0,
            tokens,
            ShopifyLink.Progress.NONE));
  }

  /** Queues the shop's current live settings for publishing. */
  void queueForPublishing(Shop shop) {
    publishing.add(shop.id());
  }

  boolean unlink(Shop shop) {
    return links.remove(shop.id());
  }

  boolean isLinked(Shop shop) {
    return links.find(shop.id()).isPresent();
  }
}
