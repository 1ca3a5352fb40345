CREATE SCHEMA IF NOT EXISTS storekey_template;

-- How many of the tenant migrations each schema has had, so that start-up need not ask each one.
CREATE TABLE tenant_schemas (
  name       TEXT    NOT NULL PRIMARY KEY,
  migrations INTEGER NOT NULL
);
