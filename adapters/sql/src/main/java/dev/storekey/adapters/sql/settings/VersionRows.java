package dev.storekey.adapters.sql.settings;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
public interface VersionRows extends GenericRepository<VersionRow, Long> {
  String OF_RECORD =
      " FROM settings_versions WHERE system_account_id = :owner AND shop_id = :shop AND target = :target";
  String HEAD = "SELECT *" + OF_RECORD + " ORDER BY number DESC LIMIT 1";

  @Query(HEAD)
  Optional<VersionRow> findHead(String owner, String shop, String target);

  @Query("SELECT *" + OF_RECORD + " AND number = :number")
  Optional<VersionRow> findNumbered(String owner, String shop, String target, long number);

  @Query(
      "SELECT system_account_id, shop_id, target, number, event, author_id, author_display, change_source, created_at, before_last_deploy,"
          + " start_live_version, start_theme_version, staged_version, request_id, requested_by, requested_by_display, NULL AS settings"
          + OF_RECORD
          + " AND number < :number ORDER BY number DESC LIMIT :count")
  List<VersionRow> listBefore(String owner, String shop, String target, long number, int count);

  /** It steps from each target to the next, and so reads none of their other versions. */
  @Query(
      """
      WITH RECURSIVE found (target) AS (
        SELECT min(target) FROM settings_versions WHERE system_account_id = :owner AND shop_id = :shop
        UNION ALL
        SELECT (SELECT min(v.target) FROM settings_versions v
                WHERE v.system_account_id = :owner AND v.shop_id = :shop AND v.target > found.target)
        FROM found WHERE found.target IS NOT NULL)
      SELECT target FROM found WHERE target IS NOT NULL
      """)
  List<String> listTargets(String owner, String shop);

  @Query("DELETE FROM settings_versions WHERE system_account_id = :owner")
  int deleteAllOf(String owner);

  @Query(
      """
      SELECT * FROM settings_versions
      WHERE system_account_id = :owner AND (shop_id, target, number) > (:shop, :target, :number)
      ORDER BY shop_id, target, number LIMIT :count
      """)
  List<VersionRow> listAfter(String owner, String shop, String target, long number, int count);
}
