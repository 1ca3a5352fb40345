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

CREATE SCHEMA tenant_initech;

CREATE COLLATION public."binary" (provider = libc, locale = 'C');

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
    created_at bigint NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    erase_after bigint DEFAULT 0 NOT NULL,
    connection_id text DEFAULT ''::text NOT NULL,
    sso_enforced bigint DEFAULT 0 NOT NULL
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
    target_display text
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
    shops text DEFAULT '*'::text NOT NULL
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
    hash text NOT NULL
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
    written_with text DEFAULT ''::text NOT NULL,
    last_confirmed_at bigint DEFAULT 0 NOT NULL,
    changed_at bigint DEFAULT 0 NOT NULL,
    removed_at bigint DEFAULT 0 NOT NULL,
    reported_at bigint DEFAULT 0 NOT NULL,
    group_missing bigint DEFAULT 0 NOT NULL,
    group_requested_at bigint DEFAULT 0 NOT NULL,
    group_added_at bigint DEFAULT 0 NOT NULL,
    shops text DEFAULT '*'::text NOT NULL,
    shops_of text DEFAULT ''::text NOT NULL,
    reported_role text DEFAULT ''::text NOT NULL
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
    revision bigint NOT NULL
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
    provider_sid text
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
    token_created_at bigint NOT NULL
);

CREATE TABLE public.sso_domains (
    domain text NOT NULL,
    account_id text NOT NULL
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
    settings text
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

INSERT INTO public.accounts VALUES ('Globex #2', 'system-globex', 'tenant_globex_2', 'us-1', 1772355610123, 'Globex', 1772355600123, 'ACTIVE', 0, '', 0);
INSERT INTO public.accounts VALUES ('acme', 'system-acme', 'tenant_acme', 'eu-1', 0, 'Acme & Söhne', 1772355600123, 'ACTIVE', 0, 'cccccccccccccccccccccccccccccccc', 0);
INSERT INTO public.accounts VALUES ('initech', 'system-initech', 'tenant_initech', 'default', 0, 'initech', 1772355600123, 'SUSPENDED', 0, '', 0);

INSERT INTO public.audit_events VALUES ('acme', 1, 1772355600123, 'service', NULL, NULL, 'account.provisioned', 'acme', '8f456c44fabd49b2618769417b584f6feb74a9cf7f37ba98017c9cd58e4c0bdb', NULL, NULL);
INSERT INTO public.audit_events VALUES ('acme', 2, 1772355601123, 'directory', NULL, NULL, 'member.removed', 'user:auth0|eve', '987285e65026aef5edc182849e267fe758ca103e2318dfcd99fd6b14b9541740', NULL, NULL);
INSERT INTO public.audit_events VALUES ('acme', 3, 1772355602123, 'api', 'user:auth0|ada', 'jti-1', 'settings.deployed', 'shop.acme.test live v2 ✓', '7641e84a10b6969f7174e4a7ee53ccd7bb1993a6f514aa312aa0dbaaab8bdb77', 'ada@acme.test', NULL);
INSERT INTO public.audit_events VALUES ('acme', 4, 1772355603123, 'leak_report', NULL, NULL, 'token.revoked', 'abcdefghijkl', '4ea766408663ebc61c04c3e84b0cc4197d4493f28b0c80de7c647e10e618d7d6', NULL, NULL);

INSERT INTO public.cli_tokens VALUES ('3wn5jpns6hkn', '1d1c5be61e42cb5c7ce01f2c9bd899388fdce4a81bb477e19e9822085bb8f753', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|eve', 'membership-eve', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('xkdwbmoteqtg', '71fce81356b158930dbc7924e846dec1978b61f8fd6e3d03bfb1bbe36ce73435', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 2, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('qm4oc7f3iisx', '19a0b3b7238640ade8c884f954584cf7ada97482db53dd03e932a1a1169ebf5d', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 1772355600123, 1772356500123, NULL, NULL, 'trust-1', 1, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('s6ni7klnr2ag', 'dbc75fb3bc7bc8022eead3276b055d29e993d7b9cd34f9a9c8458664d4617d9e', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772355660123, NULL, NULL, NULL, NULL, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('z624w4qq6oev', 'bcccdc80be45843b53d7fe1fe65e17a469448e0311051465fdf1ea17e8ed319e', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', '*', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, 1772355605123, NULL, NULL, NULL, 'settings:read', 'shop.acme.test');
INSERT INTO public.cli_tokens VALUES ('yimcgbnx7gwi', '834cf5e8f9bec64bf4c0e5bebeb38df9d6643a860604825b330bda9086d92454', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772359200123, '', '');
INSERT INTO public.cli_tokens VALUES ('btmpdd3b5j6s', 'c76cf3a649035f107f8efdc630f5cb3732c5912dd0c5eeb7a0b80f5ffd26464e', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, NULL, NULL, NULL, NULL, 1772355610123, '', '');
INSERT INTO public.cli_tokens VALUES ('ailc6c5wveus', 'c2f24e9a3bbcd9976d8262375a9490486d3109c3c8e89a56bb40c82a5baaa527', 'laptop ''; ✓', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 1772355600123, 1772442000123, 1772355610123, NULL, NULL, NULL, NULL, '', '');
INSERT INTO public.cli_tokens VALUES ('zolqblq4eenj', '3fa6cafc29b7af07333bed84869f3d6b911bea18376b01e9124ba8aa296501f9', 'sync', 'acme', 'system-acme', 'eu-1', 'settings:read settings:write', 'shop.acme.test', 'auth0|eve', 'service-account:00000000000000000000000000000000', 1772355600123, 1780131600123, NULL, NULL, NULL, NULL, NULL, '', '');

INSERT INTO public.custom_roles VALUES ('acme', 'role-1', 'reader', 'settings:read', 'Looks ''only'' ✓');

INSERT INTO public.deleted_accounts VALUES ('system-initrode', 'initrode');

INSERT INTO public.device_logins VALUES ('ac36dbb6e5fd3d2e98ce179fdbf8f51e', '64c20a1848878ae9191183757552b26bc1e209a0f69f290d2d4c6a01358e49d0', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'PENDING', 5000, 1772355605123, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('931a41e6b58647db4050bb2317a7aa52', '3a58f866f2aa9662093b0e7efbb61c1742bbccddc2e416185d616908d5f14d5d', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'DENIED', 5000, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.device_logins VALUES ('00649255c899ba041d6590b762b1a341', '7b93985fee09308f05c692cc0f0049a4155920a145be350d8003759a7c13308d', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 2, 'APPROVED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);
INSERT INTO public.device_logins VALUES ('a8b9fc1fd586c617d9e53de55c238ec7', '6927393b4e29a9c195d5e96d25a78d5f38408314d5df1b57518816806df3d9e8', 'laptop', 'settings:read settings:write', '*', 'acme', '192.0.2.1', 'storekey-cli', 1772356200123, 3, 'COLLECTED', 5000, 0, 'acme', 'Bob''s laptop', 'settings:read settings:write', 'shop.acme.test', 'auth0|bob', 'membership-bob', 2592000000);

INSERT INTO public.directory_answers VALUES ('auth0|ada', 1772355600123, 'Globex #2
acme');

INSERT INTO public.expiring_values VALUES ('waiting', 'a hint', 1772359200123);
INSERT INTO public.expiring_values VALUES ('expired', 'a hint', 1772355603123);

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'credentials', 'SQL', 'V1__credentials.sql', -1865736875, 'postgres', '2026-12-25 11:17:02.611905', 24, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'legacy keys', 'SQL', 'V2__legacy_keys.sql', -502707258, 'postgres', '2026-12-25 11:17:02.611905', 35, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'shops and audit', 'SQL', 'V3__shops_and_audit.sql', -1567287558, 'postgres', '2026-12-25 11:17:02.611905', 11, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'refresh cookies', 'SQL', 'V4__refresh_cookies.sql', 1739895318, 'postgres', '2026-12-25 11:17:02.611905', 4, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'tenant schemas', 'SQL', 'V5__tenant_schemas.sql', 1259135513, 'postgres', '2026-12-25 11:17:02.611905', 6, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'invites', 'SQL', 'V6__invites.sql', -127150035, 'postgres', '2026-12-25 11:17:02.611905', 8, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'seats and passes', 'SQL', 'V7__seats_and_passes.sql', 586796533, 'postgres', '2026-12-25 11:17:02.611905', 13, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'delegation', 'SQL', 'V8__delegation.sql', 98974011, 'postgres', '2026-12-25 11:17:02.611905', 20, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'binary collation', 'SQL', 'V9__binary_collation.sql', 918196263, 'postgres', '2026-12-25 11:17:02.611905', 3, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'membership times and pages', 'SQL', 'V10__membership_times_and_pages.sql', -1692237772, 'postgres', '2026-12-25 11:17:02.611905', 20, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'expiring values', 'SQL', 'V11__expiring_values.sql', 56158779, 'postgres', '2026-12-25 11:17:02.611905', 6, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'teams', 'SQL', 'V12__teams.sql', 1941179484, 'postgres', '2026-12-25 11:17:02.611905', 18, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'operating', 'SQL', 'V13__operating.sql', -2017212797, 'postgres', '2026-12-25 11:17:02.611905', 26, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'federation', 'SQL', 'V14__federation.sql', -928441066, 'postgres', '2026-12-25 11:17:02.611905', 20, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'audit names', 'SQL', 'V15__audit_names.sql', -1723912888, 'postgres', '2026-12-25 11:17:02.611905', 4, true);
INSERT INTO public.flyway_schema_history VALUES (16, NULL, 'clone template', 'SQL', 'R__clone_template.sql', 1850231464, 'postgres', '2026-12-25 11:17:02.611905', 8, true);

INSERT INTO public.invites VALUES ('0657c8fd5f896fb6de5f70904cb0c95b', 'd1b0086ea3df663c8561dc72c3d90eb91416c76b0daa1627975c1be3ded9dfe4', 'acme', 'auth0|ada', 'membership-ada', 'MERCH', NULL, 5, 1772442000123, 2, 0, '1772355605123 auth0|ian', 1772355600123, 0, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1', '*');
INSERT INTO public.invites VALUES ('5c679a0e28cb45127da2e35daa209899', '98a1abf2abb7bbdf845ace836e65142410b6dbfa33bab445566bbe7b0a7cfe0f', 'acme', 'auth0|ada', 'membership-ada', 'OWNER', 'guest@example.test', 1, 1772442000123, 1, 1, '', 1772355600123, 0, '', '*');

INSERT INTO public.kept_events VALUES ('initrode', '0000019ca8a03efb0000000000000009', 9, 1772355600123, 'service', NULL, NULL, 'account.deleted', 'initrode', '0000000000000000000000000000000000000000000000000000000000000000');

INSERT INTO public.known_domains VALUES ('shop.acme.test', 'system-acme');
INSERT INTO public.known_domains VALUES ('eu.acme.test', 'system-acme');
INSERT INTO public.known_domains VALUES ('closed.acme.test', 'system-acme');

INSERT INTO public.legacy_keys VALUES ('63154151c6278be80d6b', 'e152988ecab55efdf42ebdcde518044d8e0ed5fef26f42cbe2ce207f933c1fa2', 'system-acme', 'ERP', 'READ', 1772355600123);

INSERT INTO public.legacy_modes VALUES ('', 'WARN', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('Globex #2', 'DENY', 'ALLOW');
INSERT INTO public.legacy_modes VALUES ('acme', 'ALLOW', 'WARN');

INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-03-01', 'READ', 1772355600123, 7, 2, 1, 'settings:read settings:write', 'shop.acme.test');
INSERT INTO public.legacy_uses VALUES ('system-acme', '63154151c6278be80d6b', '2026-02-28', 'READ', 1772269200123, 3, 0, 0, '', '');

INSERT INTO public.memberships VALUES ('auth0|ada', 'acme', 'membership-ada', 'ada@acme.test', 'OWNER', 'ACTIVE', 1772355600123, 1772355600123, 0, 0, 0, 0, 'membership-ada 1772355600123', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', 'membership-ada', '');
INSERT INTO public.memberships VALUES ('auth0|bob', 'acme', 'membership-bob', 'bob@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600123, 1, 0, 0, 0, 'membership-bob 1772355600123', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', 'membership-bob', '');
INSERT INTO public.memberships VALUES ('auth0|pat', 'acme', 'membership-pat', 'pat@acme.test', 'MERCH', 'PENDING', 1772355600123, 1772355600123, 1, 1, 1, 0, 'membership-pat 1772355600123', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', 'membership-pat', '');
INSERT INTO public.memberships VALUES ('auth0|eve', 'acme', '', NULL, '', 'REMOVED', 0, 1772355610123, 0, 0, 0, 0, ' 1772355610123', 0, 0, 1772355610123, 0, 0, 0, 0, '*', '', '');
INSERT INTO public.memberships VALUES ('auth0|dan', 'acme', 'membership-dan', 'dan@acme.test', 'MEMBER', 'ACTIVE', 1772355600123, 1772355600124, 1, 0, 0, 0, 'membership-dan 1772355600124', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', 'membership-dan', '');
INSERT INTO public.memberships VALUES ('auth0|ian', 'acme', 'membership-ian', 'ian@acme.test', 'MERCH', 'ACTIVE', 1772355600123, 1772355600123, 1, 1, 0, 1772356200123, 'membership-ian 1772355600123', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, '*', 'membership-ian', '');
INSERT INTO public.memberships VALUES ('auth0|agency', 'acme', 'membership-agency', 'agency@acme.test', 'custom:role-1:reader', 'ACTIVE', 1772355600123, 1772355600123, 1, 1, 1, 0, 'membership-agency 1772355600123', 1772355600123, 1772355600123, 0, 0, 1, 0, 0, 'shop.acme.test', 'membership-agency', '');
INSERT INTO public.memberships VALUES ('sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'acme', '', NULL, 'MEMBER', 'REMOVED', 0, 1772355605123, 1, 0, 0, 0, ' 1772355605123', 0, 0, 1772355605123, 0, 0, 0, 0, 'shop.acme.test', '', '');

INSERT INTO public.removed_keys VALUES ('2a87200f809f4416a9e9', 'system-acme');

INSERT INTO public.scim_users VALUES ('acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'cccccccccccccccccccccccccccccccc', 1, 'cbbac59df118591236dba1937f508ae85b50094d13e79bb360b17c88553b70e5', '00u1', 'Zoë@acme.test', '{"displayName":"Zo\u00EB"}', 1772355600123, 1772355605123, 2);

INSERT INTO public.service_accounts VALUES ('acme', '00000000000000000000000000000000', 'Sync ✓', 'custom:role-1:reader', 'shop.acme.test', 'auth0|eve', 1772355600123, 0);

INSERT INTO public.sessions VALUES ('ffffffffffffffffffffffffffffffff', 'EDITOR', 'acme', 'auth0|eve', 'membership-eve', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('cccccccccccccccccccccccccccccccc', 'STORE', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 0, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'EDITOR', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772364600123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb', 'SPA', 'acme', 'auth0|ada', 'membership-ada', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772442000123, NULL, 2, 1772355610123, 'settings:read settings:write tokens:manage', 'ada@acme.test', '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('dddddddddddddddddddddddddddddddd', 'EDITOR', 'acme', 'auth0|bob', 'membership-bob', '192.0.2.1', 'curl/8 ✓', 1, 1772355600123, 1772362800123, 1772355610123, NULL, NULL, NULL, NULL, '*', NULL, '', '', NULL, NULL, NULL);
INSERT INTO public.sessions VALUES ('99999999999999999999999999999999', 'EDITOR', 'acme', 'sso.cccccccccccccccccccccccccccccccc.5f1a039b2c9e9e7e10de5c1570b4df488545784b84909939bafda6ff6572f26f', 'membership-zoe', '192.0.2.1', 'curl/8', 1, 1772355600123, 1772362800123, NULL, NULL, NULL, NULL, NULL, '*', NULL, '', '', 'https://idp.acme.test', '00u1', 'at the provider');

INSERT INTO public.shop_profiles VALUES ('shop-1', 'title	text
größe	number', 1);

INSERT INTO public.shopify_links VALUES ('shop-1', 'acme', 'shop.acme.test', 'acme.myshopify.test', 'link-1', 3, 'ThlT0BnwZGWnwmj_d8Fosk_Ikj3cVl0gFulGXBkWic4m_jNyg5S3', 'nuj5X07aFfNyngaNcEC5EQrrvzmoTziD12TIbrRqeY3YXEjPSAAaIA', 1772359200123, 1772355630123, 4, 'Shopify refused it');

INSERT INTO public.shops VALUES ('shop.acme.test', 'shop-1', 'system-acme', 'Café ''x'' 🛍');
INSERT INTO public.shops VALUES ('eu.acme.test', 'shop-2', 'system-acme', 'Europe');

INSERT INTO public.sign_up_passes VALUES ('d12a49c75e1b4d4a7ad4ef0d6f2e9ed1', '0657c8fd5f896fb6de5f70904cb0c95b', 1772359200123);
INSERT INTO public.sign_up_passes VALUES ('2bbeb3de67aee674b013a0e423d895ce', '', 1772359200123);

INSERT INTO public.sign_ups VALUES (1, '2026-03-01', 1, 'd12a49c75e1b4d4a7ad4ef0d6f2e9ed1');

INSERT INTO public.spent_jobs VALUES ('fingerprint-of-a-job', 1772355900123);

INSERT INTO public.sso_connections VALUES ('acme', 'cccccccccccccccccccccccccccccccc', 'https://idp.acme.test', 'storekey', 'qXtQDWPSaBJDVFiTExJZaRyqXAqxbw-iIo2szOEEI-d9lPUYp95iLhFUYNKK', 'sub', 'OWN', 'acme.test söhne.acme.test', 'MERCH', 0, 3, 'f11777bd6705c06bc0e0b33a65f04dfdf0e1ba222eeb0a9cc3c84c36f2d82228', 'auth0|ada', 'membership-ada', 1772355600123);

INSERT INTO public.sso_domains VALUES ('acme.test', 'acme');
INSERT INTO public.sso_domains VALUES ('söhne.acme.test', 'acme');

INSERT INTO public.tenant_schemas VALUES ('tenant_acme', 1);
INSERT INTO public.tenant_schemas VALUES ('tenant_globex_2', 1);
INSERT INTO public.tenant_schemas VALUES ('tenant_initech', 1);

INSERT INTO public.trusts VALUES ('acme', 'trust-1', 'Deploys', 'https://ci.example.test', 'ref=refs/heads/a=b
repository_id=42', 'settings:read settings:write', 'shop.acme.test', 'auth0|ada', 'membership-ada', 2, 1772355600123);

INSERT INTO public.webhook_backlogs VALUES ('initrode', 0, 0, 1, 1772355602123, 1, 'It answered 500.', '');

INSERT INTO storekey_template.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-25 11:17:03.360927', 4, true);

INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 1, 'SAVE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'theme:7', 2, 'DELETE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, NULL, NULL);
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 1, 'IMPORT', 'system', NULL, NULL, 1772269200123, NULL, '{"colour":"teal"}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 2, 'DEPLOY', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 3, 'ROLLBACK', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"colour":"teal"}');
INSERT INTO tenant_acme.settings_versions VALUES ('system-acme', 'shop-1', 'live', 4, 'RESTORE', 'user:auth0|ada', 'ada@acme.test', 'cli', 1772355600123, 1, '{"z":12345678901234567890,"a":1.10,"é":[null,"''\\"]}');

INSERT INTO tenant_acme.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-25 11:17:03.360927', 4, true);

INSERT INTO tenant_globex_2.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-25 11:17:03.360927', 4, true);

INSERT INTO tenant_initech.tenant_migrations VALUES (1, '1', 'settings', 'SQL', 'V1__settings.sql', 1233558335, 'postgres', '2026-12-25 11:17:03.360927', 4, true);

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

ALTER TABLE ONLY public.custom_roles
    ADD CONSTRAINT custom_roles_pkey PRIMARY KEY (account_id, role_id);

ALTER TABLE ONLY public.deleted_accounts
    ADD CONSTRAINT deleted_accounts_pkey PRIMARY KEY (system_account_id);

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

ALTER TABLE ONLY public.spent_jobs
    ADD CONSTRAINT spent_jobs_pkey PRIMARY KEY (fingerprint);

ALTER TABLE ONLY public.sso_connections
    ADD CONSTRAINT sso_connections_connection_id_key UNIQUE (connection_id);

ALTER TABLE ONLY public.sso_connections
    ADD CONSTRAINT sso_connections_pkey PRIMARY KEY (account_id);

ALTER TABLE ONLY public.sso_domains
    ADD CONSTRAINT sso_domains_pkey PRIMARY KEY (domain);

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

ALTER TABLE ONLY tenant_initech.settings_versions
    ADD CONSTRAINT settings_versions_pkey PRIMARY KEY (system_account_id, shop_id, target, number);

ALTER TABLE ONLY tenant_initech.tenant_migrations
    ADD CONSTRAINT tenant_migrations_pk PRIMARY KEY (installed_rank);

CREATE INDEX account_sessions_page ON public.sessions USING btree (account_id, started_at DESC, sid COLLATE public."binary");

CREATE INDEX accounts_page ON public.accounts USING btree (account_id COLLATE public."binary");

CREATE INDEX accounts_to_erase ON public.accounts USING btree (erase_after) WHERE (status = 'DELETING'::text);

CREATE INDEX cli_tokens_by_account ON public.cli_tokens USING btree (system_account_id, created_at DESC, token_id);

CREATE INDEX cli_tokens_by_expiry ON public.cli_tokens USING btree (expires_at);

CREATE INDEX deleted_accounts_by_id ON public.deleted_accounts USING btree (account_id);

CREATE INDEX device_logins_by_expiry ON public.device_logins USING btree (expires_at);

CREATE INDEX expiring_values_by_expiry ON public.expiring_values USING btree (expires_at);

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);

CREATE INDEX invites_page ON public.invites USING btree (account_id, expires_at DESC, invite_id COLLATE public."binary");

CREATE INDEX job_tokens_by_expiry ON public.cli_tokens USING btree (expires_at) WHERE (trust_id IS NOT NULL);

CREATE INDEX known_domains_by_owner ON public.known_domains USING btree (last_owner);

CREATE INDEX legacy_keys_page ON public.legacy_keys USING btree (system_account_id, imported_at DESC, key_id COLLATE public."binary");

CREATE INDEX legacy_uses_by_age ON public.legacy_uses USING btree (last_used_at);

CREATE INDEX members_page ON public.memberships USING btree (account_id, user_id COLLATE public."binary") WHERE (status <> 'REMOVED'::text);

CREATE INDEX memberships_by_account ON public.memberships USING btree (account_id);

CREATE INDEX memberships_page ON public.memberships USING btree (user_id, account_id COLLATE public."binary") WHERE (status <> 'REMOVED'::text);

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

CREATE INDEX spent_jobs_by_expiry ON public.spent_jobs USING btree (expires_at);

CREATE INDEX sso_connections_by_client ON public.sso_connections USING btree (issuer, client_id);

CREATE INDEX sso_domains_by_account ON public.sso_domains USING btree (account_id);

CREATE INDEX trusts_page ON public.trusts USING btree (account_id, created_at DESC, trust_id COLLATE public."binary");

CREATE INDEX webhook_backlogs_by_time ON public.webhook_backlogs USING btree (due_at);

CREATE INDEX tenant_migrations_s_idx ON storekey_template.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_acme.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_globex_2.tenant_migrations USING btree (success);

CREATE INDEX tenant_migrations_s_idx ON tenant_initech.tenant_migrations USING btree (success);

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
