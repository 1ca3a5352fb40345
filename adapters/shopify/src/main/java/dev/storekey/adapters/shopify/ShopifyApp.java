package dev.storekey.adapters.shopify;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.upstream.Upstream;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How to reach Shopify.
 *
 * @param origin where to send a shop's calls, with {@code {shop}} for its host; null to call
 *     Shopify itself
 * @param clientId with {@code clientSecret}, needed to refresh a public app's tokens
 */
public record ShopifyApp(
    @Nullable String origin,
    String namespace,
    @Nullable String clientId,
    @Nullable Secret clientSecret) {

  URI address(ShopDomain admin, String path) {
    return Upstream.under(
        URI.create(requireNonNullElse(origin, "https://{shop}").replace("{shop}", admin.value())),
        path);
  }
}
