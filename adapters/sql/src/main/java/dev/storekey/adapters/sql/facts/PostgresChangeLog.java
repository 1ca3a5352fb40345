package dev.storekey.adapters.sql.facts;

import dev.storekey.adapters.sql.query.PlainSql;

/** Keeps PostgreSQL's {@code access_changes} short. SQLite's prunes itself. */
public record PostgresChangeLog(PlainSql plain) {
  /**
   * At most once a minute, by any node, deletes what every transaction could see a minute before. A
   * node that has not looked since then drops its cache.
   */
  public void keepUp() {
    plain.update("INSERT INTO access_log DEFAULT VALUES ON CONFLICT DO NOTHING");
    plain.update(
        """
        WITH moved AS (
          UPDATE access_log
          SET pruned_below = prune_next, prune_next = pg_snapshot_xmin(pg_current_snapshot()), pruned_at = now()
          WHERE pruned_at NOT BETWEEN now() - interval '1 minute' AND now()
          RETURNING pruned_below)
        DELETE FROM access_changes WHERE xid < (SELECT pruned_below FROM moved)
        """);
  }
}
