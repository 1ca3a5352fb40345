package dev.storekey.adapters.sql;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.ANSI)
interface ShopRows extends GenericRepository<ShopRow, String> {

  List<ShopRow> findBySystemAccountIdOrderByDomain(String systemAccountId);

  @Query(
      "SELECT * FROM shops WHERE system_account_id = :owner AND domain > :after ORDER BY domain LIMIT :count")
  List<ShopRow> page(String owner, String after, int count);

  int deleteByDomainAndSystemAccountId(String domain, String systemAccountId);

  @Query(
      """
      INSERT INTO shops (domain, shop_id, system_account_id, name)
      VALUES (:domain, :shopId, :systemAccountId, :name)
      ON CONFLICT (domain) DO UPDATE SET name = excluded.name
      WHERE shops.system_account_id = excluded.system_account_id
      """)
  int upsertIfOwn(String domain, String shopId, String systemAccountId, String name);

  @Query("INSERT INTO known_domains (domain) VALUES (:domain) ON CONFLICT DO NOTHING")
  int noteIfNew(String domain);

  @Query("SELECT count(*) FROM known_domains WHERE domain = :domain")
  long countNoted(String domain);

  @Query("UPDATE known_domains SET last_owner = :owner WHERE domain = :domain")
  int noteOwner(String domain, String owner);

  @Query(
      """
      DELETE FROM shop_profiles
      WHERE shop_id IN (SELECT shop_id FROM shops WHERE domain = :domain AND system_account_id = :owner)
      """)
  int deleteProfile(String domain, String owner);
}
