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

CREATE TABLE public.accounts (
    account_id text NOT NULL,
    system_account_id text NOT NULL,
    tenant_schema text NOT NULL,
    cell_id text NOT NULL,
    moved_at bigint DEFAULT 0 NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL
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
    hash text NOT NULL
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
    shops_used text DEFAULT ''::text NOT NULL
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
    sign_ups text DEFAULT ''::text NOT NULL
);

CREATE TABLE public.known_domains (
    domain text NOT NULL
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
    awaits_group_until bigint DEFAULT 0 NOT NULL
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
    email text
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
    name text NOT NULL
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

CREATE TABLE public.spent_jobs (
    fingerprint text NOT NULL,
    expires_at bigint NOT NULL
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
    settings text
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
    settings text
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
    settings text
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

INSERT INTO public.accounts VALUES ('Globex #2', 'system-globex', 'tenant_globex_2', 'us-1', 1772355610123, 'Globex', 1772355600123);
INSERT INTO public.accounts VALUES ('acme', 'system-acme', 'tenant_acme', 'eu-1', 0, 'Acme & Söhne', 1772355600123);

INSERT INTO public.audit_events VALUES ('acme', 1, 1772355600123, 'service', NULL, NULL, 'account.provisioned', 'acme', '6980390dbf99377ea8676b6aec3df2ba3f20f4a4d686c0b8fbce6f0d736d7029');
INSERT INTO public.audit_events VALUES ('acme', 2, 1772355601123, 'directory', NULL, NULL, 'member.removed', 'user:auth0|eve', '62c585ba4e54a8decdf2e1f6bd73a0cb26bd14dc2c6f0d856e3b115d193ec5d4');
INSERT INTO public.audit_events VALUES ('acme', 3, 1772355602123, 'api', 'user:auth0|ada', 'jti-1', 'settings.deployed', 'shop.acme.test live v2 ✓', '4ed345e23c4743a7a045fd7b4944dd536876089f773b72578004240ee93bb266');
INSERT INTO public.audit_events VALUES ('acme', 4, 1772355603123, 'leak_report', NULL, NULL, 'token.revoked', 'abcdefghijkl', 'f34f537c9288d5b5d277dd8dbfa7fefd869b4e3fbbc4105f46b68c59ec8cc8ed');

INSERT INTO public.cli_tokens VALUES ('3gn66fsansmi', 'dfdd57f268fcdf9be8ef4133ff58990bc7dbdb89d6de730c68ff360abcb17294', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|eve', 'membership-eve', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('wmcaopvvxlql', '02334413e2e8be51e937b7f61bed1eec52e29657753df1e41c7be73b1e0ebecf', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772355660123, NULL, NULL, NULL, NULL, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('ws42h46rqgud', 'edef05836de2c1f49fda4169649ea5a91f783d5b38ebd12c2b5deb520583b1c0', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 1, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('skfc266xuki7', 'c0b0ff821941f3e9083b8d5f1e141edf3884b8ccd015d9282a6ebbe0ac760fc1', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 2, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('tps7xe6yzfjg', '17409d9bf21272c398ee506a646cab09c71b39e54f0187545e5c8445ada3e379', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', '*', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, 1772355605123, NULL, NULL, NULL, 'settings:read', 'shop.acme.test');
INSERT INTO public.cli_tokens VALUES ('c7ywvikdery5', 'ddccf11ff7d2026a6cf1a80579bb24f7ff66273a82b5b7e39a0487731eca0943', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772359200123, '', '');
INSERT INTO public.cli_tokens VALUES ('zcfyq54d7mdm', '604c85dd8e133a765013595407c8db758f0b18ca89f264ce5af3c622b8288dfb', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772355610123, '', '');
INSERT INTO public.cli_tokens VALUES ('gdvfnun4g2tu', '4636d6797031e44d83002ae7fb5b9188689347aaa829f86659a5678e223e650a', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, 1772355610123, NULL, NULL, NULL, NULL, '', '');

INSERT INTO public.device_logins VALUES ('739028dc0e8749a19511bdde66d7a6ef', '0b39005e0b2fe9a34d5265491392db9d64faba45861be50de9c556282b4b434e', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'PENDING', 5000, 1772355605123, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('a220edaa54d83d46c6247c27599a7712', '4529272ddb9050e8828a73cc402c5372c84cff02bfc0bdb7bd3f4c4428191ddc', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'DENIED', 5000, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('30901b36335c195658db5e64ead2172f', 'e0fd35295ab345f1344827d977b34cfae92de1a500e908122d4ff5e5e42609de', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'APPROVED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);
INSERT INTO public.device_logins VALUES ('7ea1dea9e76f7079771ce817470f8bd1', 'f03e86d0137606f2f4e0509489211ce39d1784c37dc8f2f0ff3cb593bdb09b34', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 3, 'COLLECTED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);

INSERT INTO public.directory_answers VALUES ('auth0|ada', 1772355600123, 'Globex #2
acme');

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'credentials', 'SQL', 'V1__credentials.sql', -1865736875, 'postgres', '2026-12-21 08:50:39.793257', 29, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'legacy keys', 'SQL', 'V2__legacy_keys.sql', -502707258, 'postgres', '2026-12-21 08:50:39.838446', 9, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'shops and audit', 'SQL', 'V3__shops_and_audit.sql', -1567287558, 'postgres', '2026-12-21 08:50:39.860476', 5, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'refresh cookies', 'SQL', 'V4__refresh_cookies.sql', 1739895318, 'postgres', '2026-12-21 08:50:39.87511', 3, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'tenant schemas', 'SQL', 'V5__tenant_schemas.sql', 1259135513, 'postgres', '2026-12-21 08:50:39.888852', 9, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'invites', 'SQL', 'V6__invites.sql', -127150035, 'postgres', '2026-12-21 08:50:39.907143', 6, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'seats and passes', 'SQL', 'V7__seats_and_passes.sql', 586796533, 'postgres', '2026-12-21 08:50:39.921951', 9, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'delegation', 'SQL', 'V8__delegation.sql', 98974011, 'postgres', '2026-12-21 08:50:39.939234', 15, true);
INSERT INTO public.flyway_schema_history VALUES (9, NULL, 'clone template', 'SQL', 'R__clone_template.sql', 1850231464, 'postgres', '2026-12-21 08:50:39.966887', 11, true);

INSERT INTO public.invites VALUES ('6271ab572efed11455fe497573e6eeac', 'ae050a1fe3a0c7bb0fd62937c0a68a276a169e823bb51b3fa2e3c9c932c21f61', 'acme', 'auth0|ada', 'membership-ada', 'MERCH', NULL, 5, 1772442000123, 2, 0, '1772355605123 auth0|ian', 1772355600123, 0, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1');
INSERT INTO public.invites VALUES ('389de25cf482951f892c835f75692a47', '801bc1d3d1700f809418f9a3357e1058cb99c44fc7c1bf2e29d12c45399b8c56', 'acme', 'auth0|ada', 'membership-ada', 'OWNER', 'guest@example.test', 1, 1772442000123, 1, 1, '', 1772355600123, 0, '');

INSERT INTO public.known_domains VALUES ('shop.acme.test');
INSERT INTO public.known_domains VALUES ('eu.acme.test');
INSERT INTO public.known_domains VALUES ('closed.acme.test');

INSERT INTO public.legacy_keys VALUES ('63154151c6278be80d6b', 'e152988ecab55efdf42ebdcde518044d8e0ed5fef26f42cbe2ce207f933c1fa2', 'system-acme', 'ERP', 'READ', 1772355600123);

INSERT INTO public.legacy_modes VALUES ('', 'WARN', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('Globex #2', 'DENY', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('acme', 'ALLOW', 'WARN');

INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-03-01', 'READ', 1772355600123, 7, 2, 1, 'settings:read settings:write', 'shop.acme.test');
INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-02-28', 'READ', 1772269200123, 3, 0, 0, '', '');

INSERT INTO public.memberships VALUES ('auth0|ada', 'acme', 'membership-ada', 'ada@acme.test', 'OWNER', 'ACTIVE', 1772355600123, 1772355600123, 0, 0, 0, 0);
INSERT INTO public.memberships VALUES ('auth0|bob', 'acme', 'membership-bob', 'bob@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600123, 1, 0, 0, 0);
INSERT INTO public.memberships VALUES ('auth0|pat', 'acme', 'membership-pat', 'pat@acme.test', 'MERCH', 'PENDING', 1772355600123, 1772355600123, 1, 1, 1, 0);
INSERT INTO public.memberships VALUES ('auth0|eve', 'acme', 'membership-eve', NULL, 'OWNER', 'REMOVED', 1772355600123, 1772355610123, 0, 0, 0, 0);
INSERT INTO public.memberships VALUES ('auth0|dan', 'acme', 'membership-dan', 'dan@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600123, 1, 0, 0, 0);
INSERT INTO public.memberships VALUES ('auth0|ian', 'acme', 'membership-ian', 'ian@acme.test', 'MERCH', 'ACTIVE', 1772355600123, 1772355600123, 1, 1, 0, 1772356200123);

INSERT INTO public.sessions VALUES ('eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 0, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('cccccccccccccccccccccccccccccccc', 'STORE', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('ffffffffffffffffffffffffffffffff', 'EDITOR', 'acme', 'auth0|eve', 'membership-eve', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'EDITOR', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772364600123, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb', 'SPA', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772442000123, NULL, 2, 1772355610123, 'settings:read settings:write tokens:manage', 'ada@acme.test');
INSERT INTO public.sessions VALUES ('dddddddddddddddddddddddddddddddd', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, 1772355610123, NULL, NULL, NULL, NULL);

INSERT INTO public.shop_profiles VALUES ('shop-1', 'title	text
größe	number', 1);

INSERT INTO public.shopify_links VALUES ('shop-1', 'acme', 'shop.acme.test', 'acme.myshopify.test', 'link-1', 3, 'ZB0M_AozhjZxVrkVBU7nvpZPFYjXPNTYU1yxN37I1ElyeRCBpwos', 'MZAEF_aZ7CD6Xu7Aa2orG2sCyQwncQksWrwRvvFKuxkuhrgcGmyxJQ', 1772359200123, 1772355630123, 4, 'Shopify refused it');

INSERT INTO public.shops VALUES ('shop.acme.test', 'shop-1', 'system-acme', 'Café ''x'' 🛍');
INSERT INTO public.shops VALUES ('eu.acme.test', 'shop-2', 'system-acme', 'Europe');

INSERT INTO public.sign_up_passes VALUES ('d12a49c75e1b4d4a7ad4ef0d6f2e9ed1', '6271ab572efed11455fe497573e6eeac', 1772359200123);
INSERT INTO public.sign_up_passes VALUES ('2bbeb3de67aee674b013a0e423d895ce', '', 1772359200123);

INSERT INTO public.sign_ups VALUES (1, '2026-03-01', 1, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1');

INSERT INTO public.spent_jobs VALUES ('fingerprint-of-a-job', 1772355900123);

INSERT INTO public.tenant_schemas VALUES ('tenant_acme', 1);
INSERT INTO public.tenant_schemas VALUES ('tenant_globex_2', 1);

INSERT INTO public.trusts VALUES ('acme', 'trust-1', 'Deploys', 'https://ci.example.test', 'ref=refs/heads/a=b
repository_id=42', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 2, 1772355600123);

INSERT INTO storekey_template.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-21 08:50:40.21128', 17, true);

INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 1, 'IMPORT', 'system', NULL, NULL, 1772269200123, NULL, '{"colour":"teal"}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 2, 'DEPLOY', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 3, 'ROLLBACK', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"colour":"teal"}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 4, 'RESTORE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 1, 'SAVE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 2, 'DELETE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, NULL);

INSERT INTO tenant_acme.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-21 08:50:40.21128', 17, true);

INSERT INTO tenant_globex_2.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-21 08:50:40.21128', 17, true);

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

ALTER TABLE ONLY public.device_logins
    ADD CONSTRAINT device_logins_pkey PRIMARY KEY (login_id);

ALTER TABLE ONLY public.directory_answers
    ADD CONSTRAINT directory_answers_pkey PRIMARY KEY (user_id);

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (invite_id);

ALTER TABLE ONLY public.known_domains
    ADD CONSTRAINT known_domains_pkey PRIMARY KEY (domain);

ALTER TABLE ONLY public.legacy_keys
    ADD CONSTRAINT legacy_keys_pkey PRIMARY KEY (key_id);

ALTER TABLE ONLY public.legacy_modes
    ADD CONSTRAINT legacy_modes_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY public.legacy_uses
    ADD CONSTRAINT legacy_uses_pkey PRIMARY KEY (system_account_id, key_id, utc_date);

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (user_id, account_id);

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

ALTER TABLE ONLY public.spent_jobs
    ADD CONSTRAINT spent_jobs_pkey PRIMARY KEY (fingerprint);

ALTER TABLE ONLY public.tenant_schemas
    ADD CONSTRAINT tenant_schemas_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.trusts
    ADD CONSTRAINT trusts_pkey PRIMARY KEY (account_id, trust_id);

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

CREATE INDEX cli_tokens_by_account ON public.cli_tokens USING btree (system_account_id, created_at DESC, token_id);

CREATE INDEX cli_tokens_by_expiry ON public.cli_tokens USING btree (expires_at);

CREATE INDEX device_logins_by_expiry ON public.device_logins USING btree (expires_at);

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);

CREATE INDEX invites_by_account ON public.invites USING btree (account_id);

CREATE INDEX job_tokens_by_expiry ON public.cli_tokens USING btree (expires_at) WHERE (trust_id IS NOT NULL);

CREATE INDEX legacy_keys_by_account ON public.legacy_keys USING btree (system_account_id);

CREATE INDEX legacy_uses_by_age ON public.legacy_uses USING btree (last_used_at);

CREATE INDEX memberships_by_account ON public.memberships USING btree (account_id);

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);

CREATE INDEX sessions_by_membership ON public.sessions USING btree (membership_id);

CREATE INDEX shops_by_account ON public.shops USING btree (system_account_id, domain);

CREATE INDEX sign_up_passes_by_expiry ON public.sign_up_passes USING btree (expires_at);

CREATE INDEX spent_jobs_by_expiry ON public.spent_jobs USING btree (expires_at);

CREATE INDEX tenant_migrations_s_idx ON storekey_template.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_acme.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_globex_2.tenant_migrations USING btree (success);

ALTER TABLE ONLY public.legacy_keys
    ADD CONSTRAINT legacy_keys_system_account_id_fkey FOREIGN KEY (system_account_id) REFERENCES public.accounts(system_account_id);

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(account_id);

ALTER TABLE ONLY public.shops
    ADD CONSTRAINT shops_system_account_id_fkey FOREIGN KEY (system_account_id) REFERENCES public.accounts(system_account_id);
