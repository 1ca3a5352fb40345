package dev.storekey.adapters.sql.publishing;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ShopifyLinkRows extends GenericRepository<ShopifyLinkRow, String> {

  Optional<ShopifyLinkRow> findById(String shopId);

  List<String> findShopId();

  int deleteByShopId(String shopId);

  @Query(
      """
      INSERT INTO shopify_links
      VALUES (:shopId, :accountId, :domain, :adminDomain, :linkId, :revision, :accessToken,
        :refreshToken, :expiresAt, :refreshingUntil, :settledVersion, :failure)
      ON CONFLICT (shop_id) DO UPDATE SET
        admin_domain = excluded.admin_domain, link_id = excluded.link_id, revision = excluded.revision,
        access_token = excluded.access_token, refresh_token = excluded.refresh_token,
        expires_at = excluded.expires_at, refreshing_until = excluded.refreshing_until,
        settled_version = excluded.settled_version, failure = excluded.failure
      """)
  void upsert(ShopifyLinkRow row);
}
