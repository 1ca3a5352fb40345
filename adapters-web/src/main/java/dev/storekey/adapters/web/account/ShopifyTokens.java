package dev.storekey.adapters.web.account;

import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import org.jspecify.annotations.Nullable;

/** A shop's tokens for Shopify, or the app's credentials by which Storekey is to get them. */
@SnakeCase
record ShopifyTokens(
    @Nullable Secret accessToken,
    @MayBeNull @Nullable Secret refreshToken,
    @MayBeNull @Nullable String expiresAt,
    @Nullable String clientId,
    @Nullable Secret clientSecret,
    @Nullable String domain) {
  LinkShopify.Order order(LinkShopify links) {
    ShopDomain admin = Parse.orNull(domain, text -> ShopDomain.in("shopify.domain", text));
    if (accessToken == null) {
      if (refreshToken != null || expiresAt != null) {
        throw Refusal.invalid(
            "shopify.access_token", "is required with refresh_token or expires_at");
      }
      return links.byClientCredentials(
          admin,
          clientId,
          Parse.orNull(clientSecret, secret -> Secrets.storable("shopify.client_secret", secret)));
    }
    if (clientId != null || clientSecret != null) {
      throw Refusal.invalid(
          "shopify.access_token", "must be left out when client_id and client_secret are sent");
    }
    return new LinkShopify.Order(
        admin,
        new Shopify.Credentials(
            Secrets.storable("shopify.access_token", accessToken),
            Parse.orNull(refreshToken, token -> Secrets.storable("shopify.refresh_token", token)),
            Parse.orNull(expiresAt, text -> Parse.time("shopify.expires_at", text))));
  }
}
