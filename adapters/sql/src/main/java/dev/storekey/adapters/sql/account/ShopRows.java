package dev.storekey.adapters.sql.account;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
public interface ShopRows extends GenericRepository<ShopRow, String> {

  @Query(
      "SELECT * FROM shops WHERE system_account_id = :owner AND domain > :after ORDER BY domain LIMIT :count")
  List<ShopRow> page(String owner, String after, int count);

  int deleteByDomainAndShopId(String domain, String shopId);

  @Query(
      """
      INSERT INTO shops (domain, shop_id, system_account_id, name, generation)
      VALUES (:domain, :shopId, :systemAccountId, :name, :generation)
      ON CONFLICT (domain) DO UPDATE SET name = excluded.name
      WHERE shops.system_account_id = excluded.system_account_id
      """)
  int upsertIfOwn(
      String domain, String shopId, String systemAccountId, String name, long generation);

  @Query("INSERT INTO known_domains (domain) VALUES (:domain) ON CONFLICT DO NOTHING")
  int noteIfNew(String domain);

  @Query("SELECT count(*) FROM known_domains WHERE domain = :domain")
  long countNoted(String domain);

  @Query("UPDATE known_domains SET last_owner = :owner WHERE domain = :domain")
  int noteOwner(String domain, String owner);

  @Query("DELETE FROM shop_profiles WHERE shop_id = :shopId")
  int deleteProfile(String shopId);
}
