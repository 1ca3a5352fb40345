package dev.storekey.adapters.sql.facts;

import dev.storekey.adapters.sql.query.PlainSql;

/** Keeps PostgreSQL's {@code access_changes} short. SQLite's prunes itself. */
public record PostgresChangeLog(PlainSql plain) {

  /** A restored dump brings the marks of a cluster whose transactions are numbered otherwise. */
  private static final String BEGIN_ANEW =
      """
      UPDATE access_log SET id = gen_random_uuid(), pruned_below = '0', prune_next = '0'
      WHERE greatest(pruned_below, prune_next) > pg_snapshot_xmax(pg_current_snapshot())
      """;

  private static final String MOVE_MARKS =
      """
      UPDATE access_log
      SET pruned_below = greatest(pruned_below, prune_next), prune_next = pg_snapshot_xmin(pg_current_snapshot()), pruned_at = now()
      WHERE pruned_at NOT BETWEEN now() - interval '1 minute' AND now()
      """;

  /** So few that it ends well within a statement's time, however long the log has grown. */
  private static final String DELETE_SOME =
      """
      DELETE FROM access_changes WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM access_changes WHERE xid < (SELECT pruned_below FROM access_log)
        ORDER BY xid LIMIT 50000 FOR UPDATE SKIP LOCKED))
      """;

  /**
   * Deletes some of what every transaction could see a minute before. A node that has not looked
   * since then drops its cache.
   */
  public void keepUp() {
    plain.update("INSERT INTO access_log DEFAULT VALUES ON CONFLICT DO NOTHING");
    plain.update(BEGIN_ANEW);
    plain.update(MOVE_MARKS);
    plain.update(DELETE_SOME);
  }
}
