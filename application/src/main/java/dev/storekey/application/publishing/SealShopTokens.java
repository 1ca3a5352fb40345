package dev.storekey.application.publishing;

import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;

/**
 * Encrypts a shop's Shopify tokens for the store. They open only for that shop and Admin API host.
 */
public record SealShopTokens(Vault vault) {
  public ShopifyLink.Tokens seal(Shopify.Credentials tokens, ShopId shop, ShopDomain admin) {
    String context = ShopifyLink.sealContext(shop, admin);
    Secret refresh = tokens.refresh();
    return new ShopifyLink.Tokens(
        vault.seal(tokens.access(), context),
        refresh == null ? null : vault.seal(refresh, context),
        tokens.expiresAt(),
        null);
  }
}
