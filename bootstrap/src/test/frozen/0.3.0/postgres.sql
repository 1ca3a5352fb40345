-- Dumped from database version 14.22
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

-- *not* creating schema, since initdb creates it

CREATE SCHEMA storekey_template;

CREATE SCHEMA tenant_acme;

CREATE SCHEMA tenant_globex_2;

CREATE SCHEMA tenant_globex_eu;

CREATE SCHEMA tenant_initech;

CREATE COLLATION public."binary" (provider = libc, locale = 'C');

CREATE FUNCTION public.access_changes_since(log_seen text, seen pg_snapshot) RETURNS text
    LANGUAGE plpgsql STABLE
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET jit TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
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

CREATE FUNCTION public.clone_template(tenant text) RETURNS void
    LANGUAGE plpgsql
    SET jit TO 'off'
    AS $$
DECLARE
  own_path  TEXT := current_setting('search_path');
  obstacle  TEXT;
  script    TEXT[];
  statement TEXT;
  applied   INTEGER;
BEGIN
  SELECT pg_describe_object(d.classid, d.objid, 0) INTO obstacle
  FROM pg_depend d
  WHERE d.refclassid = 'pg_namespace'::regclass AND d.refobjid = 'storekey_template'::regnamespace
    AND d.classid <> 'pg_default_acl'::regclass
    AND NOT (d.classid = 'pg_class'::regclass AND (
      SELECT c.relkind IN ('r', 'S', 'v') AND NOT (c.relrowsecurity OR c.relhassubclass)
      FROM pg_class c WHERE c.oid = d.objid));
  IF FOUND THEN
    RAISE feature_not_supported USING MESSAGE = format('The template cannot be cloned, because of the %s', obstacle);
  END IF;

  script := ARRAY(SELECT s.statement FROM template_statements() s ORDER BY s.step, s.place);
  EXECUTE format('CREATE SCHEMA %I', tenant);
  PERFORM set_config('search_path', quote_ident(tenant), true);
  FOREACH statement IN ARRAY script LOOP
    EXECUTE statement;
  END LOOP;
  EXECUTE 'SELECT count(*) FROM tenant_migrations WHERE type = ''SQL''' INTO applied;
  PERFORM set_config('search_path', own_path, true);
  INSERT INTO tenant_schemas VALUES (tenant, applied);
END
$$;

CREATE PROCEDURE public.log_access_changes_of(IN watched text, IN key1 text, IN key2 text, IN writes text DEFAULT 'INSERT OR UPDATE OR DELETE'::text)
    LANGUAGE plpgsql
    AS $_$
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
END $_$;

CREATE FUNCTION public.log_change_of_accounts() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.accounts;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, r.system_account_id];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('accounts', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, r.system_account_id] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('accounts', r.account_id, r.system_account_id);
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_cli_tokens() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.cli_tokens;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.token_id, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('cli_tokens', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.token_id, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('cli_tokens', r.token_id, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_custom_roles() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.custom_roles;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('custom_roles', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('custom_roles', r.account_id, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_key_epoch() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.key_epoch;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.name, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('key_epoch', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.name, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('key_epoch', r.name, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_legacy_keys() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.legacy_keys;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.key_id, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('legacy_keys', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.key_id, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('legacy_keys', r.key_id, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_legacy_modes() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.legacy_modes;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, coalesce((SELECT system_account_id FROM public.accounts WHERE account_id = r.account_id), '')];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('legacy_modes', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, coalesce((SELECT system_account_id FROM public.accounts WHERE account_id = r.account_id), '')] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('legacy_modes', r.account_id, coalesce((SELECT system_account_id FROM public.accounts WHERE account_id = r.account_id), ''));
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_memberships() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.memberships;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, r.user_id];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('memberships', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, r.user_id] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('memberships', r.account_id, r.user_id);
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_service_accounts() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.service_accounts;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, r.service_account_id];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('service_accounts', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, r.service_account_id] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('service_accounts', r.account_id, r.service_account_id);
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_sessions() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.sessions;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.sid, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('sessions', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.sid, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('sessions', r.sid, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_shops() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.shops;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.domain, ''];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('shops', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.domain, ''] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('shops', r.domain, '');
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.log_change_of_trusts() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      r public.trusts;
      logged TEXT[];
    BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('*', '', '');
        RETURN NULL;
      END IF;
      IF TG_OP = 'INSERT' THEN r := NEW; ELSE r := OLD; END IF;
      logged := ARRAY[r.account_id, r.trust_id];
      INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('trusts', logged[1], logged[2]);
      r := NEW;
      IF TG_OP = 'UPDATE' AND logged <> ARRAY[r.account_id, r.trust_id] THEN
        INSERT INTO public.access_changes (table_name, key1, key2) VALUES ('trusts', r.account_id, r.trust_id);
      END IF;
      RETURN NULL;
    END $$;

CREATE FUNCTION public.template_statements() RETURNS TABLE(step integer, place oid, statement text)
    LANGUAGE sql STABLE
    SET search_path TO 'storekey_template'
    AS $_$
  WITH relations AS MATERIALIZED (
    SELECT c.oid, c.relname, c.relkind, c.reloptions
    FROM pg_depend d JOIN pg_class c ON c.oid = d.objid
    WHERE d.refclassid = 'pg_namespace'::regclass AND d.refobjid = 'storekey_template'::regnamespace
      AND d.classid = 'pg_class'::regclass
  ),
  tables AS (SELECT * FROM relations WHERE relkind = 'r'),
  -- Each sequence, with its column if it has one. The deptype of an identity column's is 'i'.
  sequences AS (
    SELECT r.oid, r.relname, s.*, d.deptype, d.refobjid::regclass AS owner, a.attname
    FROM relations r
    JOIN pg_sequence s ON s.seqrelid = r.oid
    LEFT JOIN pg_depend d
      ON d.classid = 'pg_class'::regclass AND d.objid = r.oid AND d.deptype IN ('a', 'i')
    LEFT JOIN pg_attribute a ON a.attrelid = d.refobjid AND a.attnum = d.refobjsubid
  )

  SELECT 1, oid, format('CREATE SEQUENCE %I AS %s INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %s',
    relname, seqtypid::regtype, seqincrement, seqmin, seqmax, seqstart, seqcache,
    CASE WHEN seqcycle THEN 'CYCLE' END)
  FROM sequences WHERE deptype IS DISTINCT FROM 'i'

  -- LIKE would give indexes new names, and a later migration must find them under the old ones.
  UNION ALL
  SELECT 2, oid, format('CREATE TABLE %1$I (LIKE storekey_template.%1$I INCLUDING ALL EXCLUDING INDEXES)', relname)
  FROM tables

  UNION ALL
  SELECT 3, t.oid, format('ALTER TABLE %I ALTER %I SET DEFAULT %s', t.relname, a.attname, pg_get_expr(d.adbin, d.adrelid))
  FROM tables t
  JOIN pg_attrdef d ON d.adrelid = t.oid
  JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = d.adnum AND a.attgenerated = ''

  UNION ALL
  SELECT 3, oid, format('ALTER SEQUENCE %I OWNED BY %s.%I', relname, owner, attname)
  FROM sequences WHERE deptype = 'a'

  UNION ALL
  SELECT 4, t.oid, format('INSERT INTO %1$I (%2$s) OVERRIDING SYSTEM VALUE SELECT %2$s FROM storekey_template.%1$I',
    t.relname, string_agg(quote_ident(a.attname), ', '))
  FROM tables t
  JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
  GROUP BY t.oid, t.relname

  -- Past the template's own position, and past the rows, which may have been given their ids by hand.
  UNION ALL
  SELECT 5, oid, format(
    'SELECT setval(%s, past) FROM (SELECT %s((SELECT last_value FROM storekey_template.%I WHERE is_called), %s) AS past) p WHERE past BETWEEN %s AND %s',
    CASE WHEN deptype = 'i' THEN format('pg_get_serial_sequence(%L, %L)', owner, attname)
      ELSE quote_literal(quote_ident(relname)) END,
    CASE WHEN seqincrement > 0 THEN 'GREATEST' ELSE 'LEAST' END,
    relname,
    CASE WHEN attname IS NULL THEN 'NULL'
      ELSE format('(SELECT %s(%I) FROM %s)', CASE WHEN seqincrement > 0 THEN 'max' ELSE 'min' END, attname, owner) END,
    seqmin, seqmax)
  FROM sequences

  -- Foreign keys come last, after the rows and after the keys that they refer to.
  UNION ALL
  SELECT CASE c.contype WHEN 'f' THEN 7 ELSE 6 END, c.oid,
    format('ALTER TABLE %I ADD CONSTRAINT %I %s', t.relname, c.conname, pg_get_constraintdef(c.oid))
  FROM tables t JOIN pg_constraint c ON c.conrelid = t.oid AND c.contype IN ('p', 'u', 'x', 'f')

  UNION ALL
  SELECT 6, i.indexrelid, pg_get_indexdef(i.indexrelid, 0, true)
  FROM tables t JOIN pg_index i ON i.indrelid = t.oid
  WHERE NOT EXISTS (
    SELECT FROM pg_constraint c WHERE c.conrelid = t.oid AND c.conindid = i.indexrelid AND c.contype <> 'f')

  UNION ALL
  SELECT 8, oid, format('CREATE VIEW %I %s AS %s',
    relname, 'WITH (' || array_to_string(reloptions, ', ') || ')', pg_get_viewdef(oid))
  FROM relations WHERE relkind = 'v'

  UNION ALL
  SELECT 9, g.oid, pg_get_triggerdef(g.oid, true)
  FROM relations r JOIN pg_trigger g ON g.tgrelid = r.oid AND NOT g.tgisinternal
$_$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE UNLOGGED TABLE public.access_changes (
    xid xid8 DEFAULT pg_current_xact_id() NOT NULL,
    table_name text NOT NULL,
    key1 text NOT NULL,
    key2 text NOT NULL
);

CREATE UNLOGGED TABLE public.access_log (
    only_row boolean DEFAULT true NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    pruned_below xid8 DEFAULT '0'::xid8 NOT NULL,
    prune_next xid8 DEFAULT '0'::xid8 NOT NULL,
    pruned_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT access_log_only_row_check CHECK (only_row)
);

CREATE TABLE public.accounts (
    account_id text NOT NULL,
    system_account_id text NOT NULL,
    tenant_schema text NOT NULL,
    cell_id text NOT NULL,
    moved_at bigint DEFAULT 0 NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    erase_after bigint DEFAULT 0 NOT NULL,
    connection_id text DEFAULT ''::text NOT NULL,
    sso_enforced bigint DEFAULT 0 NOT NULL,
    removed_shops text DEFAULT ''::text NOT NULL,
    name_key text COLLATE pg_catalog."C",
    max_token_days bigint DEFAULT 365 NOT NULL,
    invites text DEFAULT 'ANYONE'::text NOT NULL,
    live_changes text DEFAULT 'DIRECT'::text NOT NULL,
    apps text DEFAULT 'any'::text NOT NULL
);

CREATE TABLE public.audit_events (
    account_id text NOT NULL,
    seq bigint NOT NULL,
    happened_at bigint NOT NULL,
    source text NOT NULL,
    actor_id text,
    jti text,
    action text NOT NULL,
    target text NOT NULL,
    hash text NOT NULL,
    actor_display text,
    target_display text,
    client_id text,
    on_behalf_of text
);

CREATE TABLE public.cli_tokens (
    token_id text NOT NULL COLLATE pg_catalog."C",
    secret_hash text NOT NULL,
    name text NOT NULL,
    account_id text NOT NULL,
    system_account_id text NOT NULL,
    cell_id text NOT NULL,
    scopes text NOT NULL,
    shops text NOT NULL,
    created_by text NOT NULL,
    membership_id text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    revoked_at bigint,
    last_used_at bigint,
    trust_id text,
    trust_term bigint,
    retires_at bigint,
    scopes_used text DEFAULT ''::text NOT NULL,
    shops_used text DEFAULT ''::text NOT NULL,
    client_id text,
    client_host text,
    resource text,
    refresh_generation bigint,
    refreshed_at bigint
);

CREATE TABLE public.counters (
    account_id text NOT NULL,
    name text NOT NULL,
    amount bigint NOT NULL
);

CREATE TABLE public.custom_roles (
    account_id text NOT NULL,
    role_id text NOT NULL,
    name text NOT NULL,
    scopes text NOT NULL,
    description text NOT NULL
);

CREATE TABLE public.deleted_accounts (
    system_account_id text NOT NULL,
    account_id text NOT NULL
);

CREATE TABLE public.deploy_requests (
    store_id text NOT NULL,
    request_id text NOT NULL COLLATE pg_catalog."C",
    account_id text NOT NULL,
    domain text NOT NULL,
    theme_id text NOT NULL,
    theme_version bigint NOT NULL,
    theme_tag text NOT NULL,
    requested_by text NOT NULL,
    requested_by_display text,
    membership_id text,
    key_id text,
    authors text NOT NULL,
    authors_unknown bigint NOT NULL,
    note text,
    created_at bigint NOT NULL,
    revision bigint NOT NULL,
    status text NOT NULL,
    attempted_version bigint,
    attempted_at bigint,
    decided_by text,
    decided_by_display text,
    decision_note text,
    decided_at bigint
);

CREATE TABLE public.device_logins (
    login_id text NOT NULL,
    secret_hash text NOT NULL,
    asked_name text NOT NULL,
    asked_scopes text NOT NULL,
    asked_shops text NOT NULL,
    asked_account text,
    address text NOT NULL,
    user_agent text NOT NULL,
    expires_at bigint NOT NULL,
    revision bigint NOT NULL,
    state text NOT NULL,
    poll_interval bigint NOT NULL,
    polled_at bigint NOT NULL,
    account_id text,
    name text,
    scopes text,
    shops text,
    user_id text,
    membership_id text,
    lifetime bigint
);

CREATE TABLE public.directory_answers (
    user_id text NOT NULL,
    as_of bigint NOT NULL,
    accounts text NOT NULL
);

CREATE TABLE public.expiring_values (
    name text NOT NULL,
    content text NOT NULL,
    expires_at bigint NOT NULL
);

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE public.invites (
    invite_id text NOT NULL,
    secret_hash text NOT NULL,
    account_id text NOT NULL,
    inviter_id text NOT NULL,
    membership_id text NOT NULL,
    role text NOT NULL,
    email text,
    max_uses bigint NOT NULL,
    expires_at bigint NOT NULL,
    revision bigint NOT NULL,
    withdrawn integer NOT NULL,
    uses text NOT NULL,
    created_at bigint DEFAULT 1 NOT NULL,
    inviter_lapses bigint DEFAULT 0 NOT NULL,
    sign_ups text DEFAULT ''::text NOT NULL,
    shops text DEFAULT '*'::text NOT NULL,
    access_days bigint,
    return_to text
);

CREATE TABLE public.kept_events (
    account_id text NOT NULL,
    place text NOT NULL COLLATE pg_catalog."C",
    seq bigint NOT NULL,
    happened_at bigint NOT NULL,
    source text NOT NULL,
    actor_id text,
    jti text,
    action text NOT NULL,
    target text NOT NULL,
    hash text NOT NULL,
    system_account_id text,
    client_id text,
    on_behalf_of text
);

CREATE TABLE public.key_epoch (
    name text NOT NULL,
    epoch bigint NOT NULL
);

CREATE TABLE public.known_domains (
    domain text NOT NULL,
    last_owner text
);

CREATE TABLE public.legacy_keys (
    key_id text NOT NULL,
    secret_hash text NOT NULL,
    system_account_id text NOT NULL,
    name text NOT NULL,
    scope text NOT NULL,
    imported_at bigint NOT NULL
);

CREATE TABLE public.legacy_modes (
    account_id text NOT NULL,
    by_service text NOT NULL,
    by_owner text NOT NULL
);

CREATE TABLE public.legacy_uses (
    system_account_id text NOT NULL,
    key_id text NOT NULL,
    utc_date text NOT NULL,
    scope text NOT NULL,
    last_used_at bigint NOT NULL,
    requests bigint NOT NULL,
    denied bigint NOT NULL,
    mismatches bigint NOT NULL,
    scopes text NOT NULL,
    shops text NOT NULL
);

CREATE TABLE public.lookups (
    account_id text NOT NULL,
    name text NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C"
);

CREATE TABLE public.memberships (
    user_id text NOT NULL,
    account_id text NOT NULL,
    membership_id text NOT NULL,
    email text,
    role text NOT NULL,
    status text NOT NULL,
    joined_at bigint NOT NULL,
    confirmed_at bigint NOT NULL,
    owner_lapses bigint DEFAULT 0 NOT NULL,
    member_lapses bigint DEFAULT 0 NOT NULL,
    merch_lapses bigint DEFAULT 0 NOT NULL,
    awaits_group_until bigint DEFAULT 0 NOT NULL,
    last_confirmed_at bigint DEFAULT 0 NOT NULL,
    changed_at bigint DEFAULT 0 NOT NULL,
    removed_at bigint DEFAULT 0 NOT NULL,
    reported_at bigint DEFAULT 0 NOT NULL,
    group_missing bigint DEFAULT 0 NOT NULL,
    group_requested_at bigint DEFAULT 0 NOT NULL,
    group_added_at bigint DEFAULT 0 NOT NULL,
    shops text DEFAULT '*'::text NOT NULL,
    reported_role text DEFAULT ''::text NOT NULL,
    deactivated bigint DEFAULT 0 NOT NULL,
    email_key text COLLATE pg_catalog."C",
    expires_at bigint,
    invited_by text,
    last_login_at bigint,
    expired_at bigint,
    expired_email text,
    expiry_recorded bigint,
    next_expiry bigint
);

CREATE TABLE public.notices (
    notice_id text NOT NULL,
    account_id text NOT NULL,
    kind text NOT NULL,
    subject text NOT NULL,
    reader text,
    content text,
    created_at bigint NOT NULL,
    state text NOT NULL,
    due_at bigint NOT NULL,
    tries bigint NOT NULL,
    failure text NOT NULL,
    revision bigint NOT NULL
);

CREATE TABLE public.removed_keys (
    key_id text NOT NULL,
    system_account_id text NOT NULL
);

CREATE TABLE public.scim_users (
    account_id text NOT NULL,
    user_id text NOT NULL,
    connection_id text NOT NULL,
    place bigint NOT NULL,
    name_key text NOT NULL,
    external_id text NOT NULL,
    user_name text NOT NULL,
    details text NOT NULL,
    created_at bigint NOT NULL,
    modified_at bigint NOT NULL,
    revision bigint NOT NULL,
    email text
);

CREATE TABLE public.service_accounts (
    account_id text NOT NULL,
    service_account_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    role text NOT NULL,
    shops text NOT NULL,
    created_by text NOT NULL,
    created_at bigint NOT NULL,
    revision bigint NOT NULL
);

CREATE TABLE public.sessions (
    sid text NOT NULL,
    kind text NOT NULL,
    account_id text NOT NULL,
    user_id text NOT NULL,
    membership_id text NOT NULL,
    address text NOT NULL,
    user_agent text NOT NULL,
    key_epoch bigint NOT NULL,
    started_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    ended_at bigint,
    generation bigint,
    rotated_at bigint,
    scopes text,
    email text,
    shops text DEFAULT '*'::text NOT NULL,
    renewed_at bigint,
    renewed_address text DEFAULT ''::text NOT NULL,
    renewed_user_agent text DEFAULT ''::text NOT NULL,
    provider_issuer text,
    provider_sub text,
    provider_sid text,
    login_sid text DEFAULT ''::text NOT NULL,
    role text DEFAULT 'UNKNOWN'::text NOT NULL
);

CREATE TABLE public.shop_profiles (
    shop_id text NOT NULL,
    fields text NOT NULL,
    is_public integer NOT NULL
);

CREATE TABLE public.shopify_links (
    shop_id text NOT NULL,
    account_id text NOT NULL,
    domain text NOT NULL,
    admin_domain text NOT NULL,
    link_id text NOT NULL,
    revision bigint NOT NULL,
    access_token text NOT NULL,
    refresh_token text,
    expires_at bigint,
    refreshing_until bigint,
    settled_version bigint NOT NULL,
    failure text
);

CREATE TABLE public.shops (
    domain text NOT NULL COLLATE pg_catalog."C",
    shop_id text NOT NULL,
    system_account_id text NOT NULL,
    name text NOT NULL,
    generation bigint DEFAULT 0 NOT NULL
);

CREATE TABLE public.sign_up_passes (
    fingerprint text NOT NULL,
    invite_id text NOT NULL,
    expires_at bigint NOT NULL
);

CREATE TABLE public.sign_ups (
    total bigint NOT NULL,
    utc_date text NOT NULL,
    today bigint NOT NULL,
    recent text NOT NULL
);

CREATE TABLE public.skipped_webhooks (
    webhook_id text NOT NULL,
    place text NOT NULL COLLATE pg_catalog."C",
    account_id text NOT NULL,
    system_account_id text,
    seq bigint NOT NULL,
    happened_at bigint NOT NULL,
    source text NOT NULL,
    actor_id text,
    jti text,
    action text NOT NULL,
    target text NOT NULL,
    hash text NOT NULL,
    failure text NOT NULL,
    client_id text,
    on_behalf_of text
);

CREATE TABLE public.spent_jobs (
    fingerprint text NOT NULL,
    expires_at bigint NOT NULL
);

CREATE TABLE public.sso_connections (
    account_id text NOT NULL,
    connection_id text NOT NULL,
    issuer text NOT NULL,
    client_id text NOT NULL,
    client_secret text,
    subject_claim text NOT NULL,
    callback text NOT NULL,
    domains text NOT NULL,
    default_role text,
    enforced bigint NOT NULL,
    revision bigint NOT NULL,
    token_hash text,
    user_id text NOT NULL,
    membership_id text NOT NULL,
    token_created_at bigint NOT NULL,
    client_auth text
);

CREATE TABLE public.sso_domains (
    domain text NOT NULL,
    account_id text NOT NULL
);

CREATE TABLE public.store_notes (
    name text NOT NULL,
    content text NOT NULL
);

CREATE TABLE public.tenant_schemas (
    name text NOT NULL,
    migrations integer NOT NULL
);

CREATE TABLE public.trusts (
    account_id text NOT NULL,
    trust_id text NOT NULL,
    name text NOT NULL,
    issuer text NOT NULL,
    claims text NOT NULL,
    scopes text NOT NULL,
    shops text NOT NULL,
    user_id text NOT NULL,
    membership_id text NOT NULL,
    term bigint NOT NULL,
    created_at bigint NOT NULL
);

CREATE TABLE public.unfinished_load (
    dump text NOT NULL,
    records bigint NOT NULL
);

CREATE TABLE public.webhook_backlogs (
    account_id text NOT NULL,
    next_seq bigint NOT NULL,
    last_seq bigint NOT NULL,
    kept bigint NOT NULL,
    due_at bigint NOT NULL,
    tries bigint NOT NULL,
    failure text NOT NULL,
    claim text NOT NULL
);

CREATE TABLE storekey_template.settings_versions (
    system_account_id text NOT NULL,
    shop_id text NOT NULL,
    target text NOT NULL,
    number bigint NOT NULL,
    event text NOT NULL,
    author_id text NOT NULL,
    author_display text,
    change_source text,
    created_at bigint NOT NULL,
    before_last_deploy bigint,
    settings text,
    start_live_version bigint,
    start_theme_version bigint,
    staged_version bigint,
    request_id text,
    requested_by text,
    requested_by_display text
);

CREATE TABLE storekey_template.tenant_migrations (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE tenant_acme.settings_versions (
    system_account_id text NOT NULL,
    shop_id text NOT NULL,
    target text NOT NULL,
    number bigint NOT NULL,
    event text NOT NULL,
    author_id text NOT NULL,
    author_display text,
    change_source text,
    created_at bigint NOT NULL,
    before_last_deploy bigint,
    settings text,
    start_live_version bigint,
    start_theme_version bigint,
    staged_version bigint,
    request_id text,
    requested_by text,
    requested_by_display text
);

CREATE TABLE tenant_acme.tenant_migrations (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE tenant_globex_2.settings_versions (
    system_account_id text NOT NULL,
    shop_id text NOT NULL,
    target text NOT NULL,
    number bigint NOT NULL,
    event text NOT NULL,
    author_id text NOT NULL,
    author_display text,
    change_source text,
    created_at bigint NOT NULL,
    before_last_deploy bigint,
    settings text,
    start_live_version bigint,
    start_theme_version bigint,
    staged_version bigint,
    request_id text,
    requested_by text,
    requested_by_display text
);

CREATE TABLE tenant_globex_2.tenant_migrations (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE tenant_globex_eu.settings_versions (
    system_account_id text NOT NULL,
    shop_id text NOT NULL,
    target text NOT NULL,
    number bigint NOT NULL,
    event text NOT NULL,
    author_id text NOT NULL,
    author_display text,
    change_source text,
    created_at bigint NOT NULL,
    before_last_deploy bigint,
    settings text,
    start_live_version bigint,
    start_theme_version bigint,
    staged_version bigint,
    request_id text,
    requested_by text,
    requested_by_display text
);

CREATE TABLE tenant_globex_eu.tenant_migrations (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE tenant_initech.settings_versions (
    system_account_id text NOT NULL,
    shop_id text NOT NULL,
    target text NOT NULL,
    number bigint NOT NULL,
    event text NOT NULL,
    author_id text NOT NULL,
    author_display text,
    change_source text,
    created_at bigint NOT NULL,
    before_last_deploy bigint,
    settings text,
    start_live_version bigint,
    start_theme_version bigint,
    staged_version bigint,
    request_id text,
    requested_by text,
    requested_by_display text
);

CREATE TABLE tenant_initech.tenant_migrations (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

INSERT INTO public.access_changes VALUES ('1391', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1391', 'memberships', 'acme', 'auth0|ada');
INSERT INTO public.access_changes VALUES ('1391', 'memberships', 'acme', 'auth0|ada');
INSERT INTO public.access_changes VALUES ('1392', 'accounts', 'Globex #2', 'system-globex');
INSERT INTO public.access_changes VALUES ('1393', 'accounts', 'Globex #2', 'system-globex');
INSERT INTO public.access_changes VALUES ('1394', 'shops', 'shop.acme.test', '');
INSERT INTO public.access_changes VALUES ('1395', 'shops', 'eu.acme.test', '');
INSERT INTO public.access_changes VALUES ('1396', 'shops', 'closed.acme.test', '');
INSERT INTO public.access_changes VALUES ('1397', 'shops', 'closed.acme.test', '');
INSERT INTO public.access_changes VALUES ('1398', 'memberships', 'acme', 'auth0|bob');
INSERT INTO public.access_changes VALUES ('1398', 'memberships', 'acme', 'auth0|bob');
INSERT INTO public.access_changes VALUES ('1399', 'memberships', 'acme', 'auth0|eve');
INSERT INTO public.access_changes VALUES ('1399', 'memberships', 'acme', 'auth0|eve');
INSERT INTO public.access_changes VALUES ('1400', 'memberships', 'acme', 'auth0|pat');
INSERT INTO public.access_changes VALUES ('1400', 'memberships', 'acme', 'auth0|pat');
INSERT INTO public.access_changes VALUES ('1401', 'memberships', 'acme', 'auth0|dan');
INSERT INTO public.access_changes VALUES ('1401', 'memberships', 'acme', 'auth0|dan');
INSERT INTO public.access_changes VALUES ('1402', 'memberships', 'acme', 'auth0|eve');
INSERT INTO public.access_changes VALUES ('1402', 'memberships', 'acme', 'auth0|eve');
INSERT INTO public.access_changes VALUES ('1403', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1403', 'memberships', 'acme', 'auth0|dan');
INSERT INTO public.access_changes VALUES ('1403', 'memberships', 'acme', 'auth0|dan');
INSERT INTO public.access_changes VALUES ('1404', 'memberships', 'acme', 'auth0|ian');
INSERT INTO public.access_changes VALUES ('1404', 'memberships', 'acme', 'auth0|ian');
INSERT INTO public.access_changes VALUES ('1420', 'sessions', 'dddddddddddddddddddddddddddddddd', '');
INSERT INTO public.access_changes VALUES ('1429', 'cli_tokens', 'd3zmgizme7ob', '');
INSERT INTO public.access_changes VALUES ('1430', 'cli_tokens', '4v4u5ee2lppw', '');
INSERT INTO public.access_changes VALUES ('1431', 'cli_tokens', 'g3hphecf4inj', '');
INSERT INTO public.access_changes VALUES ('1432', 'cli_tokens', '46s2guoa24x7', '');
INSERT INTO public.access_changes VALUES ('1433', 'trusts', 'acme', 'trust-1');
INSERT INTO public.access_changes VALUES ('1446', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1446', 'custom_roles', 'acme', '');
INSERT INTO public.access_changes VALUES ('1447', 'memberships', 'acme', 'auth0|agency');
INSERT INTO public.access_changes VALUES ('1447', 'memberships', 'acme', 'auth0|agency');
INSERT INTO public.access_changes VALUES ('1448', 'service_accounts', 'acme', '00000000000000000000000000000000');
INSERT INTO public.access_changes VALUES ('1450', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1450', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1451', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1453', 'memberships', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f');
INSERT INTO public.access_changes VALUES ('1453', 'memberships', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f');
INSERT INTO public.access_changes VALUES ('1454', 'memberships', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f');
INSERT INTO public.access_changes VALUES ('1454', 'memberships', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f');
INSERT INTO public.access_changes VALUES ('1459', 'legacy_modes', '', '');
INSERT INTO public.access_changes VALUES ('1460', 'legacy_modes', 'Globex #2', 'system-globex');
INSERT INTO public.access_changes VALUES ('1461', 'legacy_modes', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1474', 'accounts', 'initech', 'system-initech');
INSERT INTO public.access_changes VALUES ('1475', 'accounts', 'initech', 'system-initech');
INSERT INTO public.access_changes VALUES ('1481', 'legacy_keys', '2a87200f809f4416a9e9', '');
INSERT INTO public.access_changes VALUES ('1482', 'accounts', 'globex-eu', 'system-globex-eu');
INSERT INTO public.access_changes VALUES ('1483', 'accounts', 'globex-eu', 'system-globex-eu');
INSERT INTO public.access_changes VALUES ('1484', 'shops', 'again.globex.test', '');
INSERT INTO public.access_changes VALUES ('1485', 'service_accounts', 'globex-eu', '11111111111111111111111111111111');
INSERT INTO public.access_changes VALUES ('1486', 'key_epoch', 'sessions', '');
INSERT INTO public.access_changes VALUES ('1490', 'accounts', 'acme', 'system-acme');
INSERT INTO public.access_changes VALUES ('1491', 'memberships', 'acme', 'auth0|gus');
INSERT INTO public.access_changes VALUES ('1491', 'memberships', 'acme', 'auth0|gus');
INSERT INTO public.access_changes VALUES ('1492', 'memberships', 'acme', 'auth0|gil');
INSERT INTO public.access_changes VALUES ('1492', 'memberships', 'acme', 'auth0|gil');

INSERT INTO public.access_log VALUES (true, 'd2ee0bb5-e9e3-4e44-b561-8ed8c3535df3', '0', '0', '2027-01-02 17:14:51.429438+00');

INSERT INTO public.accounts VALUES ('Globex #2', 'system-globex', 'tenant_globex_2', 'us-1', 1772355610123, 'Globex', 1772355600123, 'ACTIVE', 0, '', 0, '', 'globex 997873a7fe98b90d', 365, 'ANYONE', 'DIRECT', 'any');
INSERT INTO public.accounts VALUES ('initech', 'system-initech', 'tenant_initech', 'default', 0, 'initech', 1772355600123, 'SUSPENDED', 0, '', 0, '', 'initech 4cdc1a4207f45b03', 365, 'ANYONE', 'DIRECT', 'any');
INSERT INTO public.accounts VALUES ('globex-eu', 'system-globex-eu', 'tenant_globex_eu', 'default', 0, 'Globex', 1772355600123, 'ACTIVE', 0, '', 0, 'ee123ed33f75ee9f:1 ', 'globex bfc9d0beef3ccc8a', 365, 'ANYONE', 'DIRECT', 'any');
INSERT INTO public.accounts VALUES ('acme', 'system-acme', 'tenant_acme', 'eu-1', 0, 'Acme & Söhne', 1772355600123, 'ACTIVE', 0, 'cccccccccccccccccccccccccccccccc', 0, '', 'acme & söhne 822b33ad87c148a0', 364, 'ANYONE', 'DIRECT', 'any');

INSERT INTO public.audit_events VALUES ('acme', 1, 1772355600123, 'service', NULL, NULL, 'account.provisioned', 'acme', '7943e507f3e4f3dee9fe3d3abef226ba5235a0152a5cd93eb0bbd6cee9b777b3', NULL, NULL, NULL, NULL);
INSERT INTO public.audit_events VALUES ('acme', 2, 1772355601123, 'directory', NULL, NULL, 'member.removed', 'user:auth0|eve', 'f4ed1985452bbf7b9c9408b72048b1c2581840094095a0d0262984871c38a3e1', NULL, NULL, NULL, NULL);
INSERT INTO public.audit_events VALUES ('acme', 3, 1772355602123, 'api', 'user:auth0|ada', 'jti-1', 'settings.deployed', 'shop.acme.test live v2 ✓', '3762510c45c77250579058321b09174f425c62e395d54cc5cc8ee20823bf6a26', 'ada@acme.test', NULL, NULL, NULL);
INSERT INTO public.audit_events VALUES ('acme', 4, 1772355603123, 'leak_report', NULL, NULL, 'token.revoked', 'abcdefghijkl', 'ac9520dd9263104ed1d703047605a2698ed56162a4370d5dd74b8a5f441a9ff9', NULL, NULL, NULL, NULL);
INSERT INTO public.audit_events VALUES ('globex-eu', 1, 1772355600123, 'api', 'token:abcdefghijkl', NULL, 'settings.saved', 'again.globex.test live v1', '692f44c56f014ec0716824c9517f98d139b9c0d321f29876aa282b2719fdbd7a', NULL, NULL, 'app_planner', 'user:gus');
INSERT INTO public.audit_events VALUES ('globex-eu', 2, 1772355600123, 'api', 'token:abcdefghijkl', NULL, 'settings.saved', 'again.globex.test live v1', '19625346590619f2cde04b4265b42060545a68d4758dde48c006d76a97930e0b', NULL, NULL, NULL, 'user:gus');

INSERT INTO public.cli_tokens VALUES ('mhhkmhqr3zjk', 'd53ed3cf9f58422ebc7cacc7d2ba2b591443117c1da66667056463caa38bf1fa', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772355660123, NULL, NULL, NULL, NULL, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('iowspmgntgnv', '3c4b959a89450b4cd40e0ac1df23d589943389c5089a85e74214e71ac7b7e2aa', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 1, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('swq2qazrpcye', 'beb636e0b2b74ea9e35c20cec972fede52a8be3f1104efb71290f42c90842cc8', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 2, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('p5psvj66hh4x', '4a534dfc9ac7e6975d7ebef23669c10a27bc96220e7cc5531d46aa057a4c1a02', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|eve', 'membership-eve', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('d3zmgizme7ob', '6b001fd44d067631d6567056dcd6e7fbd67294194b49fa4857ba42dfd232945d', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', '*', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, 1772355605123, NULL, NULL, NULL, 'settings:read', 'shop.acme.test', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('4v4u5ee2lppw', '0f9feccacec5782f01d769b11c6943b5f40932df089079958d2b287ffffa8e1d', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772359200123, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('g3hphecf4inj', '0a29bed72cec650f1fcab06d98dfe1ce112346ddf23899670058baf8691c24f6', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772355610123, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('46s2guoa24x7', 'c652e43f07af79a34d5ce666ab99d7622324a0e86ecab216bcedd776eb4cb173', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, 1772355610123, NULL, NULL, NULL, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('c7jntwzcxnmj', 'a75b04ad0207633abe59883b0c4e70fe6936efd63f6b17601b2ed8126cb80f10', 'sync', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|eve', 'service-account:00000000000000000000000000000000', 1772355600123, 1780131600123, NULL, NULL, NULL, NULL, NULL, '', '', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cli_tokens VALUES ('ec3arkis6ykc', '627e0c1619965c68fc3f13055d39166826bddbe138eafc1d1cf4263945986197', 'Planner ✓', 'acme', 'system-acme', 'eu-1', 'settings:read', '*', 'auth0|ada', 'membership-ada', 1772355600123, 1780131600123, NULL, NULL, NULL, NULL, NULL, '', '', 'https://planner.test/client.json', 'planner.test', 'https://orders.test/mcp', 3, 1772355605123);

INSERT INTO public.counters VALUES ('acme', 'history_limit', 5368709120);

INSERT INTO public.custom_roles VALUES ('acme', 'role-1', 'reader', 'settings:read', 'Looks ''only'' ✓');

INSERT INTO public.deleted_accounts VALUES ('system-initrode', 'initrode');

INSERT INTO public.deploy_requests VALUES ('shop-2', 'ffffffffffffffffffffffffffffffff', 'acme', 'eu.acme.test', 'dawn', 2, 'tag', 'user:auth0|gus', 'gus@acme.test', 'membership-gus', NULL, '170c189f0e607a063678b985062aa8cb fc4163d6132e4703e8961fd30c628b5b', 0, 'Two
lines ✓', 1772355600123, 2, 'DEPLOYED', 1, 1772355605123, 'user:auth0|ada', 'ada@acme.test', 'Good', 1772355606123);

INSERT INTO public.device_logins VALUES ('146616e9279415b1d4e94e8bc7975204', '3bb4e3ec00302cb9df1c6c5dfc4544994e703ed245855a95c1e6a04dae1cf679', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'PENDING', 5000, 1772355605123, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('555f1e841e77ad6504458733462a0659', 'f8c48d1fe9624beb911f39230f04c777d913708f3907caa9b4bab4db8113aee8', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'DENIED', 5000, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('bfddbe04fa7d2cfdb47b1db2ca75b2fa', 'ddf35b9ddb2a781db48c028f709551311bace5cf2ffe1624cfb9607bea37df64', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'APPROVED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);
INSERT INTO public.device_logins VALUES ('204ff91a4bb49f6527052a768974d041', 'a89139f8287ca7153c04e3202fb216d331f98e8c33e6b73d83081f286fe6d454', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 3, 'COLLECTED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);

INSERT INTO public.directory_answers VALUES ('auth0|ada', 1772355600123, 'Globex #2
acme');

INSERT INTO public.expiring_values VALUES ('waiting', 'a hint', 1772359200123);
INSERT INTO public.expiring_values VALUES ('expired', 'a hint', 1772355603123);
INSERT INTO public.expiring_values VALUES ('deleted 300219936d40d1d1b466434770405fcbe6d156cfca6d79ddf4268bffd3a2dcbf', 'CWE4VIml5yL6n4VKB1lBKI9qKCSuTUYiVy0jEiA5_1kU', 1774947720123);
INSERT INTO public.expiring_values VALUES ('deploy request 8d32f8e98df7b215765f3e56b764a8663aa5ef18e7477373b956348d9b639afc', 'ffffffffffffffffffffffffffffffff', 1772960400123);
INSERT INTO public.expiring_values VALUES ('app app_planner', 'Planner ✓
false
9ff8278106c46b52456973f938bea3a25dcc873017ee0bbfebee5a59a1b070ab

https://planner.test/back', 1772442120123);

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'credentials', 'SQL', 'V1__credentials.sql', -1865736875, 'postgres', '2027-01-02 17:14:51.429438', 13, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'legacy keys', 'SQL', 'V2__legacy_keys.sql', -502707258, 'postgres', '2027-01-02 17:14:51.429438', 5, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'shops and audit', 'SQL', 'V3__shops_and_audit.sql', -1567287558, 'postgres', '2027-01-02 17:14:51.429438', 5, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'refresh cookies', 'SQL', 'V4__refresh_cookies.sql', 1739895318, 'postgres', '2027-01-02 17:14:51.429438', 2, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'tenant schemas', 'SQL', 'V5__tenant_schemas.sql', 1259135513, 'postgres', '2027-01-02 17:14:51.429438', 3, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'invites', 'SQL', 'V6__invites.sql', -127150035, 'postgres', '2027-01-02 17:14:51.429438', 4, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'seats and passes', 'SQL', 'V7__seats_and_passes.sql', 586796533, 'postgres', '2027-01-02 17:14:51.429438', 6, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'delegation', 'SQL', 'V8__delegation.sql', 98974011, 'postgres', '2027-01-02 17:14:51.429438', 8, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'binary collation', 'SQL', 'V9__binary_collation.sql', 918196263, 'postgres', '2027-01-02 17:14:51.429438', 1, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'membership times and pages', 'SQL', 'V10__membership_times_and_pages.sql', -1692237772, 'postgres', '2027-01-02 17:14:51.429438', 19, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'expiring values', 'SQL', 'V11__expiring_values.sql', 56158779, 'postgres', '2027-01-02 17:14:51.429438', 9, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'teams', 'SQL', 'V12__teams.sql', 1941179484, 'postgres', '2027-01-02 17:14:51.429438', 12, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'operating', 'SQL', 'V13__operating.sql', -2017212797, 'postgres', '2027-01-02 17:14:51.429438', 15, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'federation', 'SQL', 'V14__federation.sql', -928441066, 'postgres', '2027-01-02 17:14:51.429438', 14, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'audit names', 'SQL', 'V15__audit_names.sql', -1723912888, 'postgres', '2027-01-02 17:14:51.429438', 2, true);
INSERT INTO public.flyway_schema_history VALUES (16, '17', 'skipped webhooks', 'SQL', 'V17__skipped_webhooks.sql', -1797715150, 'postgres', '2027-01-02 17:14:51.429438', 4, true);
INSERT INTO public.flyway_schema_history VALUES (17, '18', 'what is gone', 'SQL', 'V18__what_is_gone.sql', 519357881, 'postgres', '2027-01-02 17:14:51.429438', 9, true);
INSERT INTO public.flyway_schema_history VALUES (18, '19', 'one version at a time', 'SQL', 'V19__one_version_at_a_time.sql', -1943080735, 'postgres', '2027-01-02 17:14:51.429438', 3, true);
INSERT INTO public.flyway_schema_history VALUES (19, '20', 'access changes', 'SQL', 'V20__access_changes.sql', -1446644356, 'postgres', '2027-01-02 17:14:51.429438', 16, true);
INSERT INTO public.flyway_schema_history VALUES (20, '21', 'finding and counting', 'SQL', 'V21__finding_and_counting.sql', 1795151667, 'postgres', '2027-01-02 17:14:51.429438', 5, true);
INSERT INTO public.flyway_schema_history VALUES (21, '22', 'rules guests and mail', 'SQL', 'V22__rules_guests_and_mail.sql', 174351555, 'postgres', '2027-01-02 17:14:51.429438', 21, true);
INSERT INTO public.flyway_schema_history VALUES (22, '23', 'apps', 'SQL', 'V23__apps.sql', -199690418, 'postgres', '2027-01-02 17:14:51.429438', 4, true);
INSERT INTO public.flyway_schema_history VALUES (23, '24', 'front ends', 'SQL', 'V24__front_ends.sql', 1531649270, 'postgres', '2027-01-02 17:14:51.429438', 1, true);
INSERT INTO public.flyway_schema_history VALUES (24, '25', 'memberships by person', 'SQL', 'V25__memberships_by_person.sql', 788865335, 'postgres', '2027-01-02 17:14:51.429438', 3, true);
INSERT INTO public.flyway_schema_history VALUES (25, NULL, 'clone template', 'SQL', 'R__clone_template.sql', 1850231464, 'postgres', '2027-01-02 17:14:51.429438', 5, true);

INSERT INTO public.invites VALUES ('6f019d0884806b0f4e4476401734e7a2', 'edf10d679c6a203d49392194e3e0729ac71a986383592fafb041d4b15e360b54', 'acme', 'auth0|ada', 'membership-ada', 'MERCH', NULL, 5, 1772442000123, 2, 0, '1772355605123 auth0|ian', 1772355600123, 0, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1', '*', NULL, NULL);
INSERT INTO public.invites VALUES ('fccef80d2fa57cb07ad32c50ae6c2f23', 'bd35b6af74166b67755e04b90c002fdcc565cfb425b578683c9d350ac25bff9d', 'acme', 'auth0|ada', 'membership-ada', 'OWNER', 'guest@example.test', 1, 1772442000123, 1, 1, '', 1772355600123, 0, '', '*', NULL, NULL);

INSERT INTO public.kept_events VALUES ('initrode', '0000019ca8a03efb0000000000000009', 9, 1772355600123, 'service', NULL, NULL, 'account.deleted', 'initrode', '0000000000000000000000000000000000000000000000000000000000000000', 'system-initrode', NULL, NULL);

INSERT INTO public.key_epoch VALUES ('sessions', 1);

INSERT INTO public.known_domains VALUES ('shop.acme.test', 'system-acme');
INSERT INTO public.known_domains VALUES ('eu.acme.test', 'system-acme');
INSERT INTO public.known_domains VALUES ('closed.acme.test', 'system-acme');
INSERT INTO public.known_domains VALUES ('again.globex.test', 'system-globex-eu');

INSERT INTO public.legacy_keys VALUES ('63154151c6278be80d6b', 'e152988ecab55efdf42ebdcde518044d8e0ed5fef26f42cbe2ce207f933c1fa2', 'system-acme', 'ERP', 'READ', 1772355600123);

INSERT INTO public.legacy_modes VALUES ('', 'WARN', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('Globex #2', 'DENY', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('acme', 'ALLOW', 'WARN');

INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-03-01', 'READ', 1772355600123, 7, 2, 1, 'settings:read settings:write', 'shop.acme.test');
INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-02-28', 'READ', 1772269200123, 3, 0, 0, '', '');

INSERT INTO public.lookups VALUES ('acme', '2c61c20b5be3c630b3d4a4bc2781cbfb', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f');

INSERT INTO public.memberships VALUES ('auth0|ada', 'acme', 'membership-ada', 'ada@acme.test', 'OWNER', 'ACTIVE', 1772355600123, 1772355600123, 0, 0, 0, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, '3ba15ffe92f621bb26c812374e3b4fb0 acme 84047e8f9fb03cf8', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|bob', 'acme', 'membership-bob', 'bob@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600123, 1, 0, 0, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, '2bbeb3de67aee674b013a0e423d895ce acme fa27d62a6a587bdb', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|pat', 'acme', 'membership-pat', 'pat@acme.test', 'MERCH', 'PENDING', 1772355600123, 1772355600123, 1, 1, 1, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, '963eba9755c456c6516b77e4d364fe87 acme e1a841e2682ce8a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|eve', 'acme', '', NULL, '', 'REMOVED', 0, 1772355610123, 0, 0, 0, 0, 0, 0, 1772355610123, 0, 0, 0, 0, '*', '', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|dan', 'acme', 'membership-dan', 'dan@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600124, 1, 0, 0, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, '883af9b16274a60829e8d071ce9dbbfc acme a9fe02767e1b3435', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|ian', 'acme', 'membership-ian', 'ian@acme.test', 'MERCH', 'ACTIVE', 1772355600123, 1772355600123, 1, 1, 0, 1772356200123, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, 'caa57738a9c688a4a1db986a657c5c0f acme 90058b883b9625bf', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|agency', 'acme', 'membership-agency', 'agency@acme.test', 'custom:role-1:reader', 'ACTIVE', 1772355600123, 1772355600123, 1, 1, 1, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, 'shop.acme.test', '', 0, '4b148ac6f2c9c8329b1811ad7eec2f25 acme 1f0b8114f7118b63', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'acme', '', NULL, 'MEMBER', 'REMOVED', 0, 1772355605124, 1, 0, 0, 0, 0, 0, 1772355605123, 0, 0, 0, 0, 'shop.acme.test', '', 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('auth0|gus', 'acme', 'membership-gus', 'gus@acme.test', 'MERCH', 'ACTIVE', 1772355600123, 1772355600124, 1, 1, 0, 0, 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', '', 0, '170c189f0e607a063678b985062aa8cb acme 95c77cdcd72f3166', 1772359200123, NULL, 1772355600000, NULL, NULL, NULL, 1772359200123);
INSERT INTO public.memberships VALUES ('auth0|gil', 'acme', '', NULL, 'MERCH', 'REMOVED', 0, 1772355660125, 1, 1, 0, 0, 0, 0, 1772355660123, 0, 0, 0, 0, '*', '', 0, NULL, 1772355660123, NULL, NULL, 1772355660123, 'gil@acme.test', 0, 1772355660123);

INSERT INTO public.notices VALUES ('1e2a8f060bb11458524d519208dff0b6', 'acme', 'INVITE', 'invite', NULL, 'EqolR6AhbvZKiYrEBFoqyeN_JE7kg57Kona4DiIGvAY', 1772355600123, 'WAITING', 1772355606123, 1, 'Down.', 1);

INSERT INTO public.removed_keys VALUES ('2a87200f809f4416a9e9', 'system-acme');

INSERT INTO public.scim_users VALUES ('acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'cccccccccccccccccccccccccccccccc', 1, 'cbbac59df118591236dba1937f508ae85b50094d13e79bb360b17c88553b70e5', '00u1', 'Zoë@acme.test', '{"displayName":"Zo\u00EB"}', 1772355600123, 1772355605123, 3, 'Zoë@acme.test');

INSERT INTO public.service_accounts VALUES ('acme', '00000000000000000000000000000000', 'Sync ✓', 'custom:role-1:reader', 'shop.acme.test', 'auth0|eve', 1772355600123, 0);
INSERT INTO public.service_accounts VALUES ('globex-eu', '11111111111111111111111111111111', 'Sync', 'MERCH', 'again.globex.test#1', 'gus', 1772355600123, 0);

INSERT INTO public.sessions VALUES ('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'EDITOR', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772364600123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL, 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'OWNER');
INSERT INTO public.sessions VALUES ('eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 0, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL, 'eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee', 'UNKNOWN');
INSERT INTO public.sessions VALUES ('cccccccccccccccccccccccccccccccc', 'STORE', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL, 'cccccccccccccccccccccccccccccccc', 'OWNER');
INSERT INTO public.sessions VALUES ('ffffffffffffffffffffffffffffffff', 'EDITOR', 'acme', 'auth0|eve', 'membership-eve', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL, 'ffffffffffffffffffffffffffffffff', 'UNKNOWN');
INSERT INTO public.sessions VALUES ('bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb', 'SPA', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772442000123, NULL, 2, 1772355610123, 'settings:read settings:write tokens:manage', 'ada@acme.test', '*', NULL, '', '', NULL, NULL, NULL, 'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb', 'OWNER');
INSERT INTO public.sessions VALUES ('dddddddddddddddddddddddddddddddd', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, 1772355610123, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL, 'dddddddddddddddddddddddddddddddd', 'UNKNOWN');
INSERT INTO public.sessions VALUES ('99999999999999999999999999999999', 'EDITOR', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'membership-zoe', '192.0.2.1', 'curl/8', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', 'https://idp.acme.test', '00u1', 'at the provider', '99999999999999999999999999999999', 'UNKNOWN');

INSERT INTO public.shop_profiles VALUES ('shop-1', 'title	text
größe	number', 1);

INSERT INTO public.shopify_links VALUES ('shop-1', 'acme', 'shop.acme.test', 'acme.myshopify.test', 'link-1', 3, 'WuBqKRWIFbFY9UFO5bDtDK7on_h5hoxWTAAJ-0LjfEbPBLS0Q08o', 'M21-ODv1j77ngHQpWszV9dTdDQ3Aq2MhxCLVLVDE0ltUcNZHXRA-6g', 1772359200123, 1772355630123, 4, 'Shopify refused it');

INSERT INTO public.shops VALUES ('shop.acme.test', 'shop-1', 'system-acme', 'Café ''x'' 🛍', 0);
INSERT INTO public.shops VALUES ('eu.acme.test', 'shop-2', 'system-acme', 'Europe', 0);
INSERT INTO public.shops VALUES ('again.globex.test', 'shop-globex', 'system-globex-eu', 'Again', 1);

INSERT INTO public.sign_up_passes VALUES ('d12a49c75e1b4d4a7ad4ef0d6f2e9ed1', '6f019d0884806b0f4e4476401734e7a2', 1772359200123);
INSERT INTO public.sign_up_passes VALUES ('2bbeb3de67aee674b013a0e423d895ce', '', 1772359200123);

INSERT INTO public.sign_ups VALUES (1, '2026-03-01', 1, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1');

INSERT INTO public.skipped_webhooks VALUES ('msg_7b0398a56f36d98d3034650ab31517c3', '0000019ca8a03efb0000000000000004msg_7b0398a56f36d98d3034650ab31517c3', 'initrode', 'system-initrode', 4, 1772355600123, 'api', 'user:ada', 'jti', 'shop.added', 'a.test', '1111111111111111111111111111111111111111111111111111111111111111', 'It answered 500.', NULL, NULL);

INSERT INTO public.spent_jobs VALUES ('fingerprint-of-a-job', 1772355900123);

INSERT INTO public.sso_connections VALUES ('acme', 'cccccccccccccccccccccccccccccccc', 'https://idp.acme.test', 'storekey', '5jhQtcvZdfeHw3Ztq-mCFBK_-1qG6hjg9EGxLxhTlz_eZ5xoFpEikkFV4LdQ', 'sub', 'OWN', 'acme.test xn--shne-5qa.acme.test', 'MERCH', 0, 3, 'd48456f27285f755e3dc98e51c0c47ff51437a44b3e132fb21ab700156d97553', 'auth0|ada', 'membership-ada', 1772355600123, NULL);

INSERT INTO public.sso_domains VALUES ('acme.test', 'acme');
INSERT INTO public.sso_domains VALUES ('xn--shne-5qa.acme.test', 'acme');

INSERT INTO public.store_notes VALUES ('format', '3');

INSERT INTO public.tenant_schemas VALUES ('tenant_acme', 3);
INSERT INTO public.tenant_schemas VALUES ('tenant_globex_2', 3);
INSERT INTO public.tenant_schemas VALUES ('tenant_initech', 3);
INSERT INTO public.tenant_schemas VALUES ('tenant_globex_eu', 3);

INSERT INTO public.trusts VALUES ('acme', 'trust-1', 'Deploys', 'https://ci.example.test', 'ref=refs/heads/a=b
repository_id=42', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 2, 1772355600123);

INSERT INTO public.webhook_backlogs VALUES ('initrode', 0, 0, 1, 1772355602123, 1, 'It answered 500.', '');

INSERT INTO storekey_template.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2027-01-02 17:14:51.868205', 2, true);
INSERT INTO storekey_template.tenant_migrations VALUES (2, '2', 'theme bases', 'SQL', 'V2__theme_bases.sql', 1331273437, 'postgres', '2027-01-02 17:14:51.868205', 1, true);
INSERT INTO storekey_template.tenant_migrations VALUES (3, '3', 'deploy requests', 'SQL', 'V3__deploy_requests.sql', 2031427773, 'postgres', '2027-01-02 17:14:51.868205', 1, true);

INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 1, 'SAVE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 2, 'DELETE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 1, 'IMPORT', 'system', NULL, NULL, 1772269200123, NULL, '{"colour":"teal"}', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 2, 'DEPLOY', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 3, 'ROLLBACK', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"colour":"teal"}', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 4, 'RESTORE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}', NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO tenant_acme.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2027-01-02 17:14:51.868205', 2, true);
INSERT INTO tenant_acme.tenant_migrations VALUES (2, '2', 'theme bases', 'SQL', 'V2__theme_bases.sql', 1331273437, 'postgres', '2027-01-02 17:14:51.868205', 1, true);
INSERT INTO tenant_acme.tenant_migrations VALUES (3, '3', 'deploy requests', 'SQL', 'V3__deploy_requests.sql', 2031427773, 'postgres', '2027-01-02 17:14:51.868205', 1, true);

INSERT INTO tenant_globex_2.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2027-01-02 17:14:51.868205', 2, true);
INSERT INTO tenant_globex_2.tenant_migrations VALUES (2, '2', 'theme bases', 'SQL', 'V2__theme_bases.sql', 1331273437, 'postgres', '2027-01-02 17:14:51.868205', 1, true);
INSERT INTO tenant_globex_2.tenant_migrations VALUES (3, '3', 'deploy requests', 'SQL', 'V3__deploy_requests.sql', 2031427773, 'postgres', '2027-01-02 17:14:51.868205', 1, true);

INSERT INTO tenant_globex_eu.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2027-01-02 17:14:51.868205', 2, true);
INSERT INTO tenant_globex_eu.tenant_migrations VALUES (2, '2', 'theme bases', 'SQL', 'V2__theme_bases.sql', 1331273437, 'postgres', '2027-01-02 17:14:51.868205', 1, true);
INSERT INTO tenant_globex_eu.tenant_migrations VALUES (3, '3', 'deploy requests', 'SQL', 'V3__deploy_requests.sql', 2031427773, 'postgres', '2027-01-02 17:14:51.868205', 1, true);

INSERT INTO tenant_initech.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2027-01-02 17:14:51.868205', 2, true);
INSERT INTO tenant_initech.tenant_migrations VALUES (2, '2', 'theme bases', 'SQL', 'V2__theme_bases.sql', 1331273437, 'postgres', '2027-01-02 17:14:51.868205', 1, true);
INSERT INTO tenant_initech.tenant_migrations VALUES (3, '3', 'deploy requests', 'SQL', 'V3__deploy_requests.sql', 2031427773, 'postgres', '2027-01-02 17:14:51.868205', 1, true);

ALTER TABLE ONLY public.access_log
    ADD CONSTRAINT access_log_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_system_account_id_key UNIQUE (system_account_id);

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_tenant_schema_key UNIQUE (tenant_schema);

ALTER TABLE ONLY public.audit_events
    ADD CONSTRAINT audit_events_pkey PRIMARY KEY (account_id, seq);

ALTER TABLE ONLY public.cli_tokens
    ADD CONSTRAINT cli_tokens_pkey PRIMARY KEY (token_id);

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (account_id, name);

ALTER TABLE ONLY public.custom_roles
    ADD CONSTRAINT custom_roles_pkey PRIMARY KEY (account_id, role_id);

ALTER TABLE ONLY public.deleted_accounts
    ADD CONSTRAINT deleted_accounts_pkey PRIMARY KEY (system_account_id);

ALTER TABLE ONLY public.deploy_requests
    ADD CONSTRAINT deploy_requests_pkey PRIMARY KEY (store_id, request_id);

ALTER TABLE ONLY public.device_logins
    ADD CONSTRAINT device_logins_pkey PRIMARY KEY (login_id);

ALTER TABLE ONLY public.directory_answers
    ADD CONSTRAINT directory_answers_pkey PRIMARY KEY (user_id);

ALTER TABLE ONLY public.expiring_values
    ADD CONSTRAINT expiring_values_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (invite_id);

ALTER TABLE ONLY public.kept_events
    ADD CONSTRAINT kept_events_pkey PRIMARY KEY (account_id, place);

ALTER TABLE ONLY public.key_epoch
    ADD CONSTRAINT key_epoch_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.known_domains
    ADD CONSTRAINT known_domains_pkey PRIMARY KEY (domain);

ALTER TABLE ONLY public.legacy_keys
    ADD CONSTRAINT legacy_keys_pkey PRIMARY KEY (key_id);

ALTER TABLE ONLY public.legacy_modes
    ADD CONSTRAINT legacy_modes_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY public.legacy_uses
    ADD CONSTRAINT legacy_uses_pkey PRIMARY KEY (system_account_id, key_id, utc_date);

ALTER TABLE ONLY public.lookups
    ADD CONSTRAINT lookups_pkey PRIMARY KEY (account_id, name, id);

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (user_id, account_id);

ALTER TABLE ONLY public.notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (notice_id);

ALTER TABLE ONLY public.removed_keys
    ADD CONSTRAINT removed_keys_pkey PRIMARY KEY (key_id);

ALTER TABLE ONLY public.scim_users
    ADD CONSTRAINT scim_users_pkey PRIMARY KEY (account_id, user_id);

ALTER TABLE ONLY public.service_accounts
    ADD CONSTRAINT service_accounts_pkey PRIMARY KEY (account_id, service_account_id);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (sid);

ALTER TABLE ONLY public.shop_profiles
    ADD CONSTRAINT shop_profiles_pkey PRIMARY KEY (shop_id);

ALTER TABLE ONLY public.shopify_links
    ADD CONSTRAINT shopify_links_pkey PRIMARY KEY (shop_id);

ALTER TABLE ONLY public.shops
    ADD CONSTRAINT shops_pkey PRIMARY KEY (domain);

ALTER TABLE ONLY public.sign_up_passes
    ADD CONSTRAINT sign_up_passes_pkey PRIMARY KEY (fingerprint);

ALTER TABLE ONLY public.skipped_webhooks
    ADD CONSTRAINT skipped_webhooks_pkey PRIMARY KEY (webhook_id);

ALTER TABLE ONLY public.spent_jobs
    ADD CONSTRAINT spent_jobs_pkey PRIMARY KEY (fingerprint);

ALTER TABLE ONLY public.sso_connections
    ADD CONSTRAINT sso_connections_connection_id_key UNIQUE (connection_id);

ALTER TABLE ONLY public.sso_connections
    ADD CONSTRAINT sso_connections_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY public.sso_domains
    ADD CONSTRAINT sso_domains_pkey PRIMARY KEY (domain);

ALTER TABLE ONLY public.store_notes
    ADD CONSTRAINT store_notes_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.tenant_schemas
    ADD CONSTRAINT tenant_schemas_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.trusts
    ADD CONSTRAINT trusts_pkey PRIMARY KEY (account_id, trust_id);

ALTER TABLE ONLY public.webhook_backlogs
    ADD CONSTRAINT webhook_backlogs_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY storekey_template.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY storekey_template.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY tenant_acme.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY tenant_acme.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY tenant_globex_2.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY tenant_globex_2.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY tenant_globex_eu.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY tenant_globex_eu.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY tenant_initech.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY tenant_initech.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

CREATE INDEX access_changes_by_xid ON public.access_changes USING btree (xid);

CREATE INDEX account_sessions_page ON public.sessions USING btree (account_id, started_at DESC, sid COLLATE public."binary");

CREATE INDEX accounts_by_name ON public.accounts USING btree (name_key);

CREATE INDEX accounts_page ON public.accounts USING btree (account_id COLLATE public."binary");

CREATE INDEX accounts_to_erase ON public.accounts USING btree (erase_after) WHERE (status = 'DELETING'::text);

CREATE INDEX cli_tokens_by_account ON public.cli_tokens USING btree (system_account_id, created_at DESC, token_id);

CREATE INDEX cli_tokens_by_expiry ON public.cli_tokens USING btree (expires_at);

CREATE INDEX deleted_accounts_by_id ON public.deleted_accounts USING btree (account_id);

CREATE INDEX deploy_requests_by_account ON public.deploy_requests USING btree (account_id, status, request_id);

CREATE INDEX deploy_requests_by_age ON public.deploy_requests USING btree (created_at);

CREATE INDEX device_logins_by_expiry ON public.device_logins USING btree (expires_at);

CREATE INDEX expiring_values_by_expiry ON public.expiring_values USING btree (expires_at);

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);

CREATE INDEX invites_page ON public.invites USING btree (account_id, expires_at DESC, invite_id COLLATE public."binary");

CREATE INDEX job_tokens_by_expiry ON public.cli_tokens USING btree (expires_at) WHERE (trust_id IS NOT NULL);

CREATE INDEX known_domains_by_owner ON public.known_domains USING btree (last_owner);

CREATE INDEX legacy_keys_page ON public.legacy_keys USING btree (system_account_id, imported_at DESC, key_id COLLATE public."binary");

CREATE INDEX legacy_uses_by_age ON public.legacy_uses USING btree (last_used_at);

CREATE INDEX members_page ON public.memberships USING btree (account_id, user_id COLLATE public."binary") WHERE (status <> 'REMOVED'::text);

CREATE INDEX memberships_by_account ON public.memberships USING btree (account_id, user_id);

CREATE INDEX memberships_by_email ON public.memberships USING btree (email_key);

CREATE INDEX memberships_by_expiry ON public.memberships USING btree (next_expiry, user_id, account_id) WHERE (next_expiry IS NOT NULL);

CREATE INDEX memberships_page ON public.memberships USING btree (user_id, account_id COLLATE public."binary") WHERE (status <> 'REMOVED'::text);

CREATE INDEX notices_by_account ON public.notices USING btree (account_id);

CREATE INDEX notices_by_state ON public.notices USING btree (state, due_at);

CREATE INDEX notices_waiting ON public.notices USING btree (kind, due_at) WHERE (state = 'WAITING'::text);

CREATE INDEX own_tokens_page ON public.cli_tokens USING btree (system_account_id, created_by, created_at DESC, token_id);

CREATE INDEX removed_keys_by_account ON public.removed_keys USING btree (system_account_id);

CREATE UNIQUE INDEX scim_users_by_name ON public.scim_users USING btree (connection_id, name_key);

CREATE UNIQUE INDEX scim_users_by_place ON public.scim_users USING btree (connection_id, place);

CREATE INDEX service_tokens_page ON public.cli_tokens USING btree (membership_id, created_at DESC, token_id) WHERE (membership_id ~~ 'service-account%'::text);

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);

CREATE INDEX sessions_by_provider_sid ON public.sessions USING btree (provider_sid, provider_issuer) WHERE (provider_sid IS NOT NULL);

CREATE INDEX sessions_by_provider_sub ON public.sessions USING btree (provider_sub, provider_issuer) WHERE (provider_sub IS NOT NULL);

CREATE INDEX sessions_page ON public.sessions USING btree (membership_id, started_at DESC, sid COLLATE public."binary");

CREATE INDEX shops_by_account ON public.shops USING btree (system_account_id, domain);

CREATE INDEX sign_up_passes_by_expiry ON public.sign_up_passes USING btree (expires_at);

CREATE INDEX skipped_webhooks_in_order ON public.skipped_webhooks USING btree (place);

CREATE INDEX spent_jobs_by_expiry ON public.spent_jobs USING btree (expires_at);

CREATE INDEX sso_connections_by_client ON public.sso_connections USING btree (issuer, client_id);

CREATE INDEX sso_domains_by_account ON public.sso_domains USING btree (account_id);

CREATE INDEX trusts_page ON public.trusts USING btree (account_id, created_at DESC, trust_id COLLATE public."binary");

CREATE INDEX webhook_backlogs_by_time ON public.webhook_backlogs USING btree (due_at);

CREATE INDEX tenant_migrations_s_idx ON storekey_template.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_acme.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_globex_2.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_globex_eu.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_initech.tenant_migrations USING btree (success);

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.accounts FOR EACH ROW EXECUTE FUNCTION public.log_change_of_accounts();

ALTER TABLE public.accounts ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER DELETE OR UPDATE ON public.cli_tokens FOR EACH ROW EXECUTE FUNCTION public.log_change_of_cli_tokens();

ALTER TABLE public.cli_tokens ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.custom_roles FOR EACH ROW EXECUTE FUNCTION public.log_change_of_custom_roles();

ALTER TABLE public.custom_roles ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.key_epoch FOR EACH ROW EXECUTE FUNCTION public.log_change_of_key_epoch();

ALTER TABLE public.key_epoch ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER DELETE OR UPDATE ON public.legacy_keys FOR EACH ROW EXECUTE FUNCTION public.log_change_of_legacy_keys();

ALTER TABLE public.legacy_keys ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.legacy_modes FOR EACH ROW EXECUTE FUNCTION public.log_change_of_legacy_modes();

ALTER TABLE public.legacy_modes ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.memberships FOR EACH ROW EXECUTE FUNCTION public.log_change_of_memberships();

ALTER TABLE public.memberships ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.service_accounts FOR EACH ROW EXECUTE FUNCTION public.log_change_of_service_accounts();

ALTER TABLE public.service_accounts ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER DELETE OR UPDATE ON public.sessions FOR EACH ROW EXECUTE FUNCTION public.log_change_of_sessions();

ALTER TABLE public.sessions ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.shops FOR EACH ROW EXECUTE FUNCTION public.log_change_of_shops();

ALTER TABLE public.shops ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER changed AFTER INSERT OR DELETE OR UPDATE ON public.trusts FOR EACH ROW EXECUTE FUNCTION public.log_change_of_trusts();

ALTER TABLE public.trusts ENABLE ALWAYS TRIGGER changed;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.accounts FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_accounts();

ALTER TABLE public.accounts ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.cli_tokens FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_cli_tokens();

ALTER TABLE public.cli_tokens ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.custom_roles FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_custom_roles();

ALTER TABLE public.custom_roles ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.key_epoch FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_key_epoch();

ALTER TABLE public.key_epoch ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.legacy_keys FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_legacy_keys();

ALTER TABLE public.legacy_keys ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.legacy_modes FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_legacy_modes();

ALTER TABLE public.legacy_modes ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.memberships FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_memberships();

ALTER TABLE public.memberships ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.service_accounts FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_service_accounts();

ALTER TABLE public.service_accounts ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.sessions FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_sessions();

ALTER TABLE public.sessions ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.shops FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_shops();

ALTER TABLE public.shops ENABLE ALWAYS TRIGGER emptied;

CREATE TRIGGER emptied AFTER TRUNCATE ON public.trusts FOR EACH STATEMENT EXECUTE FUNCTION public.log_change_of_trusts();

ALTER TABLE public.trusts ENABLE ALWAYS TRIGGER emptied;

ALTER TABLE ONLY public.custom_roles
    ADD CONSTRAINT custom_roles_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);

ALTER TABLE ONLY public.legacy_keys
    ADD CONSTRAINT legacy_keys_system_account_id_fkey FOREIGN KEY (system_account_id) REFERENCES public.accounts(system_account_id);

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);

ALTER TABLE ONLY public.scim_users
    ADD CONSTRAINT scim_users_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);

ALTER TABLE ONLY public.service_accounts
    ADD CONSTRAINT service_accounts_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);

ALTER TABLE ONLY public.shops
    ADD CONSTRAINT shops_system_account_id_fkey FOREIGN KEY (system_account_id) REFERENCES public.accounts(system_account_id);

ALTER TABLE ONLY public.sso_connections
    ADD CONSTRAINT sso_connections_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);
