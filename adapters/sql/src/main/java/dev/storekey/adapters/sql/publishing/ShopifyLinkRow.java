package dev.storekey.adapters.sql.publishing;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.domain.settings.ShopifyLink;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("shopify_links")
public record ShopifyLinkRow(
    @Id String shopId,
    String accountId,
    String domain,
    String adminDomain,
    String linkId,
    long revision,
    String accessToken,
    @Nullable String refreshToken,
    @Nullable Long expiresAt,
    @Nullable Long refreshingUntil,
    long settledVersion,
    @Nullable String failure) {
  public static final RowMapping<ShopifyLink, ShopifyLinkRow> MAPPING =
      new RowMapping<>(
          SettingsMappings.SHOPIFY_LINK.storedAs(Layout.SAME.renaming("store_id", "shop_id")),
          ShopifyLinkRow.class);
}
