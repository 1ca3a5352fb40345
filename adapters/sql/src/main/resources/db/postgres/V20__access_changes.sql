-- The rows that each transaction has touched, of the tables that decisions on access read. A node
-- caches those rows, and asks here what has been committed since its last snapshot. No sequence is
-- used, since its numbers commit out of order, and no writer waits for another.
CREATE UNLOGGED TABLE access_changes (
  xid        xid8 NOT NULL DEFAULT pg_current_xact_id(),
  table_name TEXT NOT NULL,
  key1       TEXT NOT NULL,
  key2       TEXT NOT NULL
);
CREATE INDEX access_changes_by_xid ON access_changes (xid);

-- One row. A crash, a failover or a physical restore can use a transaction id again. Each of them
-- also empties an unlogged table, so the log then gets a new id, and every node drops its cache.
CREATE UNLOGGED TABLE access_log (
  only_row     BOOLEAN     NOT NULL PRIMARY KEY DEFAULT true CHECK (only_row),
  id           UUID        NOT NULL DEFAULT gen_random_uuid(),
  pruned_below xid8        NOT NULL DEFAULT '0',
  prune_next   xid8        NOT NULL DEFAULT '0',
  pruned_at    TIMESTAMPTZ NOT NULL DEFAULT now()
);
INSERT INTO access_log DEFAULT VALUES;

-- Its first line names the log, and is empty if that has no row. The second is the caller's snapshot.
-- Each further line is a change, and * means that anything may have changed.
CREATE FUNCTION access_changes_since(log_seen TEXT, seen pg_snapshot) RETURNS TEXT
  LANGUAGE plpgsql STABLE
  -- The plan is made once, perhaps while the log is empty.
  SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  most CONSTANT INT := 10000;
  present pg_snapshot := pg_current_snapshot();
  log TEXT;
  pruned xid8;
  changes TEXT[];
BEGIN
  -- The file's path differs after a logical restore, and in a copy of the database.
  SELECT concat_ws(' ', id, extract(epoch FROM pg_postmaster_start_time()), pg_relation_filepath('access_changes')), pruned_below
    INTO log, pruned FROM access_log WHERE only_row;
  IF log = log_seen AND pruned <= pg_snapshot_xmin(seen) AND pg_snapshot_xmax(seen) <= pg_snapshot_xmax(present) THEN
    changes := ARRAY(
      SELECT concat_ws(E'\t', table_name, key1, key2) FROM (
        SELECT * FROM access_changes WHERE xid >= pg_snapshot_xmax(seen) AND xid < pg_snapshot_xmax(present)
        UNION ALL
        SELECT * FROM access_changes WHERE xid = ANY (ARRAY(SELECT pg_snapshot_xip(seen)))
      ) unseen LIMIT most);
  END IF;
  RETURN array_to_string(
    ARRAY[coalesce(log, ''), present::TEXT] || CASE WHEN cardinality(changes) < most THEN changes ELSE '{*}' END, E'\n');
END $$;

-- A later table that decisions read needs one call of this. The keys are expressions of r, the row.
CREATE PROCEDURE log_access_changes_of(watched TEXT, key1 TEXT, key2 TEXT, writes TEXT DEFAULT 'INSERT OR UPDATE OR DELETE')
  LANGUAGE plpgsql AS $make$
BEGIN
  EXECUTE format($$
    CREATE FUNCTION %1$I() RETURNS trigger LANGUAGE plpgsql AS $body$
    DECLARE
      r %2$I.%3$I;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO %2$I.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[%4$s, %5$s];
      INSERT INTO %2$I.access_changes (table_name, key1, key2) VALUES (%3$L, logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[%4$s, %5$s] THEN
        INSERT INTO %2$I.access_changes (table_name, key1, key2) VALUES (%3$L, %4$s, %5$s);
      END IF;
      RETURN NULL;
    END $body$;
    CREATE TRIGGER changed AFTER %6$s ON %3$I FOR EACH ROW EXECUTE FUNCTION %1$I();
    CREATE TRIGGER emptied AFTER TRUNCATE ON %3$I EXECUTE FUNCTION %1$I();
    -- For logical replication's writes too.
    ALTER TABLE %3$I ENABLE ALWAYS TRIGGER changed, ENABLE ALWAYS TRIGGER emptied
  $$, 'log_change_of_' || watched, current_schema(), watched, key1, key2, writes);
END $make$;

-- No node remembers that a credential is absent, so a new one need not be logged.
CALL log_access_changes_of('cli_tokens', 'r.token_id', $$''$$, 'UPDATE OR DELETE');
CALL log_access_changes_of('sessions', 'r.sid', $$''$$, 'UPDATE OR DELETE');
CALL log_access_changes_of('legacy_keys', 'r.key_id', $$''$$, 'UPDATE OR DELETE');
CALL log_access_changes_of('accounts', 'r.account_id', 'r.system_account_id');
CALL log_access_changes_of('shops', 'r.domain', $$''$$);
CALL log_access_changes_of('memberships', 'r.account_id', 'r.user_id');
CALL log_access_changes_of('service_accounts', 'r.account_id', 'r.service_account_id');
CALL log_access_changes_of('trusts', 'r.account_id', 'r.trust_id');
CALL log_access_changes_of('custom_roles', 'r.account_id', $$''$$);
CALL log_access_changes_of('legacy_modes', 'r.account_id',
  format($$coalesce((SELECT system_account_id FROM %I.accounts WHERE account_id = r.account_id), '')$$, current_schema()));
CALL log_access_changes_of('key_epoch', 'r.name', $$''$$);
