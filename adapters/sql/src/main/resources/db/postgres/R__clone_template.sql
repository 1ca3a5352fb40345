-- The statements that would copy the template into the schema that is first on the search path.
--
-- They are written with the template on the path, so PostgreSQL leaves its name off whatever is in
-- it and qualifies all else. That is what makes a foreign key, a default or a view point into the
-- clone. Objects are found through pg_depend, which is indexed by schema where pg_class is not, so
-- the cost does not grow with the number of tenants.
CREATE OR REPLACE FUNCTION template_statements() RETURNS TABLE (step INTEGER, place OID, statement TEXT)
LANGUAGE sql STABLE SET search_path = storekey_template AS $$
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
$$;

-- Makes a tenant's schema. What it cannot copy is an error, and is never left out.
CREATE OR REPLACE FUNCTION clone_template(tenant TEXT) RETURNS VOID
LANGUAGE plpgsql SET jit = off AS $$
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
